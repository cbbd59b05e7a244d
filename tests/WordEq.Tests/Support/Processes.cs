using System.Diagnostics;
using System.Text;

namespace WordEq.Tests.Support;

internal sealed record Outcome(int ExitCode, string Output, string Errors);

/// <summary>Runs the real program as a process.</summary>
internal static class Wordeq
{
    /// <summary>Only a guard against a hang; no test depends on speed.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static string Repository { get; } = FindRepository(new(AppContext.BaseDirectory));

    public static Process Start(params string[] arguments) =>
        Tool.Start("dotnet", [Path.Join(AppContext.BaseDirectory, "WordEq.Cli.dll"), .. arguments]);

    public static Outcome Run(params string[] arguments) => Tool.Finish(Start(arguments));

    private static string FindRepository(DirectoryInfo folder) =>
        File.Exists(Path.Join(folder.FullName, "WordEq.slnx")) ? folder.FullName : FindRepository(folder.Parent!);
}

internal static class Tool
{
    public static bool IsInstalled(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Join(folder, name)));

    public static Process Start(string program, params string[] arguments) => StartIn(Wordeq.Repository, program, arguments);

    public static Process StartIn(string folder, string program, params string[] arguments) =>
        Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        })!;

    public static Outcome Finish(Process process, string? input = "")
    {
        using (process)
        {
            var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (input is not null)
            {
                process.StandardInput.Write(input);
                process.StandardInput.Close();
            }

            if (!process.WaitForExit(Wordeq.Patience))
            {
                process.Kill();
                Assert.Fail("The process hangs.");
            }

            return new(process.ExitCode, output.Result, errors.Result);
        }
    }
}

/// <summary>A temporary folder.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("wordeq é ").FullName;

    public string PathOf(string name) => Path.Join(Folder, name);

    public string Write(string name, string content)
    {
        File.WriteAllText(PathOf(name), content);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
