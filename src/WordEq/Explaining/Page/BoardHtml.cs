using System.Numerics;
using System.Text;
using WordEq.Formats;
using WordEq.Limits;

namespace WordEq.Explaining;

/// <summary>Draws an equation as two bars, one above the other. It is a table, whose columns keep the letters of both in line.</summary>
internal sealed class BoardHtml(Html html)
{
    private const string CutShort = "<td class=\"more\">…</td>";

    /// <summary>Both sides over the letters of a solution.</summary>
    public string Of(Board board)
    {
        var columns = BoardColumns.Of(board);
        if (columns is [])
        {
            return "<p class=\"note\">Both sides are empty.</p>";
        }

        string more = columns[^1].End < board.Word.Length ? CutShort : "";
        var (leftNames, left) = Bar(board, board.Sides[0], columns);
        var (rightNames, right) = Bar(board, board.Sides[1], columns);
        return Frame($"<table><tr class=\"names\">{leftNames}</tr><tr class=\"bar\">{left}{more}</tr>"
            + $"<tr class=\"bar\">{right}{more}</tr><tr class=\"names under\">{rightNames}</tr>{Compressions(board, columns)}</table>");
    }

    /// <summary>Both sides without a solution. They are equally long, and nothing more is known of where their parts meet.</summary>
    public string Sketch(Equation equation) => Frame($"<div class=\"sketch\">{Sketch(equation.Left)}{Sketch(equation.Right)}</div>");

    private static string Frame(string content) =>
        $"<div class=\"board\" tabindex=\"0\" role=\"group\" aria-label=\"The two sides, one above the other\">{content}</div>";

    private string Sketch(Term side)
    {
        var boxes = Boards.Parts(side).SelectMany(part => part switch
        {
            VariableTerm variable => [$"<b class=\"open {html.ColourOf(variable.Name)}\">{html.Formula(variable.Name)}</b>"],
            ConstantTerm constant => constant.Letters.Select(letter => $"<b>{html.Formula(ModelText.Constant([letter]))}</b>"),
            _ => [$"<b class=\"open\">{html.Formula(Boards.LabelOf(part))}</b>"],
        }).Take(Tuning.MaxPiecesOnBoard + 1).ToList();
        return boxes is [] ? "<div><b class=\"open\">ε</b></div>"
            : $"<div>{string.Concat(boxes.Take(Tuning.MaxPiecesOnBoard))}{(boxes.Count > Tuning.MaxPiecesOnBoard ? "<b>…</b>" : "")}</div>";
    }

    private (string Names, string Letters) Bar(Board board, List<BoardPiece> side, List<BoardColumn> columns)
    {
        var (names, letters, start) = (new StringBuilder(), new StringBuilder(), BigInteger.Zero);
        foreach (var piece in side)
        {
            var end = start + piece.Length;
            var own = columns.FindAll(column => column.Start >= start && column.End <= end);
            string kind = piece.IsVariable ? $"of {html.ColourOf(piece.Label)}" : piece.Label == "" ? "" : "of power";
            string label = kind == "" ? "" : html.Formula(piece.Label);
            names.Append(own is [] ? "" : $"<td colspan=\"{own.Count}\">{label}</td>");
            foreach (var column in own)
            {
                bool isPopped = column.End <= start + piece.PoppedFirst || column.Start >= end - piece.PoppedLast;
                string classes = $"{kind}{(column.Start == start ? " first" : "")}{(column.End == end ? " last" : "")}"
                    + (isPopped ? " pop" : "");
                letters.Append("<td class=\"").Append(classes).Append("\">").Append(Content(board, column)).Append("</td>");
            }

            start = end;
        }

        return ($"{names}", $"{letters}");
    }

    private static string Content(Board board, BoardColumn column) => column.Letter is not { } letter
        ? $"<small>…&nbsp;{Html.Number(column.Length)} more&nbsp;…</small>"
        : Html.Escaped(board.NameOf(letter)) + (column.Length.IsOne ? "" : $"<sup>{Html.Number(column.Length)}</sup>");

    private static string Compressions(Board board, List<BoardColumn> columns)
    {
        var (cells, hasAny) = (new StringBuilder(), false);
        for (int index = 0; index < columns.Count;)
        {
            var made = BoardColumns.CompressedAt(board, columns, index);
            cells.Append(made is var (letter, span)
                ? $"<td colspan=\"{span}\"><b>{Html.Escaped(board.NameOf(letter))}</b></td>"
                : "<td></td>");
            (index, hasAny) = (index + (made?.Columns ?? 1), hasAny || made is not null);
        }

        return hasAny ? $"<tr class=\"fresh\">{cells}</tr>" : "";
    }
}
