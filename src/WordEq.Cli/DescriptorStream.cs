using System.Runtime.InteropServices;

namespace WordEq.Cli;

/// <summary>Writes to a Unix file descriptor. A <see cref="FileStream"/> would not move the position that it shares with others.</summary>
internal sealed class DescriptorStream(int descriptor) : Stream
{
    // EINTR.
    private const int Interrupted = 4;

    // EAGAIN: a pipe is full, and whoever made it has asked that writing to it does not wait.
    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <exception cref="IOException">Its <see cref="Exception.HResult"/> is the number of the error.</exception>
    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int written = (int)Write(descriptor, ref MemoryMarshal.GetReference(buffer), buffer.Length);
            int error = written < 0 ? Marshal.GetLastPInvokeError() : 0;
            if (error == WouldBlock)
            {
                Thread.Sleep(1);
            }
            else if (error is not (0 or Interrupted))
            {
                throw new IOException(Marshal.GetPInvokeErrorMessage(error), error);
            }

            buffer = buffer[Math.Max(0, written)..];
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [DllImport("libc", EntryPoint = "write", SetLastError = true)]
    private static extern nint Write(int descriptor, ref byte bytes, nint count);
}
