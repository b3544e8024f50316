using Packfront.Choosing;
using Packfront.Formats.Tables;
using Packfront.Formats.Text;

namespace Packfront.Formats.Decisions;

/// <summary>Reads the plan that a user already has: a list of ids, a table with a column of them, or what <c>choose</c> or the page wrote.</summary>
internal sealed class PlanFile
{
    private static readonly string[] IdHeadings = ["item", "items", "id", "name"];
    private static readonly string[] MarkHeadings = ["chosen", "selected", "in plan"];
    private static readonly string[] Yes = ["1", "x", "y", "yes", "true"];
    private static readonly string[] No = ["", "0", "n", "no", "false"];

    private readonly string file;
    private readonly ItemNames names;
    private readonly Action<string> note;

    private PlanFile(string file, Problem problem, Action<string> note)
    {
        this.file = file;
        this.note = note;
        names = new ItemNames(problem);
    }

    /// <exception cref="InputException">The file names something that is no item, or does not hold one plan.</exception>
    public static Proposal Read(string file, byte[] content, Problem problem, Action<string> note)
    {
        var reader = new PlanFile(file, problem, note);
        return new Proposal(problem, reader.CellsOf(TextDecoder.Decode(file, content, note)).Select(cell =>
            reader.names.Find(cell.Text) ?? throw reader.Fault(cell, reader.names.Unknown(cell.Text))));
    }

    private List<Cell> CellsOf(string text)
    {
        // Whole lines come first, as an id in a plain list may hold commas and quotes.
        var lines = text.ReplaceLineEndings("\n").Split('\n').Select((line, at) => new Cell(line.Trim(), at + 1, 1)).Where(line => line.Text.Length > 0).ToList();
        if (lines.TrueForAll(IsItem))
        {
            return lines;
        }
        if (lines[0].Text[0] is '[' or '{' && !IsItem(lines[0]))
        {
            return PlanJson.IdsOf(file, text);
        }

        var rows = CsvRows.Read(file, text, out _).FindAll(row => Array.Exists(row, cell => cell.Text.Length > 0));
        return lines.Count(IsItem) > rows.Count(row => Array.Exists(row, IsItem)) ? FromTable([.. lines.Select(line => new[] { line })])
            : rows is [] ? throw new InputException($"{file}: the file names no item.")
            : rows is [var only] ? [.. only.Where(cell => cell.Text.Length > 0)]
            : rows[0] is [{ Text: "plan" }, .., { Text: "items" }] ? FromResultRow(rows)
            : FromTable(rows);
    }

    private List<Cell> FromResultRow(List<Cell[]> rows)
    {
        if (rows.Count > 2)
        {
            throw Fault(rows[2][0], "a second plan starts here. Keep the heading and the row of one plan.");
        }

        // An id may itself hold the semicolons that split the list, so the longest that fits is taken.
        var (list, cells) = (rows[1][^1], new List<Cell>());
        string[] pieces = list.Text.Length == 0 ? [] : list.Text.Split(';');
        for (var start = 0; start < pieces.Length;)
        {
            Cell Joined(int count) => list with { Text = string.Join(';', pieces, start, count).Trim() };
            var longest = Enumerable.Range(1, Math.Min(pieces.Length - start, 20)).LastOrDefault(count => IsItem(Joined(count)), 1);
            cells.Add(Joined(longest));
            start += longest;
        }
        return cells;
    }

    private List<Cell> FromTable(List<Cell[]> rows)
    {
        var columns = Enumerable.Range(0, rows.Max(row => row.Length)).ToList();
        int? Headed(Cell[] heading, string[] words) =>
            Array.FindIndex(heading, cell => !IsItem(cell) && Array.Exists(words, word => Table.AreAlike(cell.Text, word))) is var at and >= 0 ? at : null;
        int ItemsIn(int at) => rows.Count(row => IsItem(CellOf(row, at)));
        var column = Headed(rows[0], IdHeadings) is { } headed && ItemsIn(headed) > 0 ? headed : columns.MaxBy(ItemsIn);

        var above = rows.TakeWhile(row => !IsItem(CellOf(row, column))).ToList();
        if (above.Count == rows.Count)
        {
            return [CellOf(rows[^1], column)];
        }
        above.ForEach(row => PassOver(CellOf(row, column)));

        var mark = above.Count > 0 ? Headed(above[^1], MarkHeadings) : null;
        return [.. rows.Skip(above.Count).Where(row => mark is null || IsMarked(CellOf(row, mark.Value))).Select(row => CellOf(row, column))];
    }

    /// <summary>A misspelt first item must not pass for a heading unnoticed.</summary>
    private void PassOver(Cell heading)
    {
        if (heading.Text.Length == 0 || Array.Exists(IdHeadings, word => Table.AreAlike(heading.Text, word)))
        {
            return;
        }
        if (names.IsSlip(heading.Text))
        {
            throw Fault(heading, names.Unknown(heading.Text));
        }
        note($"{new Place(file, heading.Line, heading.Column)}: {Wording.Quote(heading.Text)} is no item, and was taken for a heading.");
    }

    private bool IsMarked(Cell cell) => Yes.Contains(cell.Text, StringComparer.OrdinalIgnoreCase)
        || (No.Contains(cell.Text, StringComparer.OrdinalIgnoreCase) ? false : throw Fault(cell, $"expected yes or no, but found {Wording.Quote(cell.Text)}."));

    private static Cell CellOf(Cell[] row, int column) => column < row.Length ? row[column] : new Cell("", row[0].Line, column + 1);

    private bool IsItem(Cell cell) => names.Find(cell.Text) is not null;

    private InputException Fault(Cell cell, string what) => new Place(file, cell.Line, cell.Column).Fault(what);
}
