using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>Finds the table in a sheet's rows: below any titles, without blank rows, and above any totals and footnotes.</summary>
internal static class TableLayout
{
    private const int MostTitleRows = 50;

    /// <param name="file">The file's name, for messages.</param>
    /// <param name="rows">All its rows.</param>
    /// <param name="summed">The columns that will be summed.</param>
    /// <param name="idColumn">The column that names the items, if the user chose one.</param>
    /// <param name="note">Told of each row with text that is left out below the headings.</param>
    public static Table Find(string file, List<Cell[]> rows, List<string> summed, string? idColumn, Action<string>? note)
    {
        var first = HeadingRow(rows, idColumn is null ? summed : [.. summed, idColumn]);
        var headings = rows[first];
        if (Filled(headings) == 0)
        {
            throw new InputException($"{file}: the file has no table: all its cells are empty.");
        }

        var table = new Table(file, headings, []);
        var columns = new List<int>();
        foreach (var name in summed)
        {
            if (table.Find(name) is { } column && !columns.Contains(column))
            {
                columns.Add(column);
            }
        }

        var end = FootnoteStart(rows, first, columns);
        for (var index = first + 1; index < rows.Count; index++)
        {
            if (Filled(rows[index]) == 0)
            {
                continue;
            }
            if (index < end)
            {
                table.Rows.Add(Fitted(table, rows[index]));
            }
            else
            {
                note?.Invoke(Invariant($"{file}, line {rows[index][0].Line}: left out as a footnote: {Wording.Quote(rows[index][0].Text)}."));
            }
        }

        TotalsRows.Remove(table, columns, note);
        return table.Rows.Count > 0 ? table : throw table.Fault(headings[0], "there are no items below these headings.");
    }

    /// <summary>For a format that allows nothing but a row of headings and then the items.</summary>
    public static Table Plain(string file, List<Cell[]> rows)
    {
        var table = new Table(file, rows[0], []);
        table.Rows.AddRange(rows.Skip(1).Select(row => Fitted(table, row)));
        return table;
    }

    /// <summary>The first row that has most of the wanted names and, among those, is about as full as the table.</summary>
    private static int HeadingRow(List<Cell[]> rows, List<string> wanted)
    {
        var top = rows.GetRange(0, Math.Min(rows.Count, MostTitleRows));
        var fullest = top.Count == 0 ? 0 : top.Max(Filled);
        var (best, bestScore) = (0, -1);
        for (var index = 0; index < top.Count; index++)
        {
            var named = wanted.Count(name => Array.Exists(top[index], cell => Table.AreAlike(cell.Text, name)));
            var score = (2 * named) + (2 * Filled(top[index]) > fullest ? 1 : 0);
            (best, bestScore) = score > bestScore ? (index, score) : (best, bestScore);
        }
        return best;
    }

    /// <summary>Footnotes are the last rows, after a blank one, with text in their first cell alone. Anything else must be an item.</summary>
    private static int FootnoteStart(List<Cell[]> rows, int headingRow, List<int> columns)
    {
        var start = rows.Count;
        var mayHaveFootnotes = columns.Count > 0 && !columns.Contains(0);
        for (var index = rows.Count - 1; mayHaveFootnotes && index > headingRow; index--)
        {
            if (Filled(rows[index]) == 0)
            {
                start = index;
            }
            else if (Filled(rows[index]) > 1 || rows[index][0].Text.Length == 0)
            {
                break;
            }
        }
        return start;
    }

    private static Cell[] Fitted(Table table, Cell[] row)
    {
        var width = table.Headings.Length;
        if (Array.Find(row, cell => cell.Column > width && cell.Text.Length > 0) is { } extra)
        {
            throw table.Fault(extra, $"{Wording.Quote(extra.Text)} has no heading. If a cell of this row holds the separator, put the cell in quotes.");
        }

        var present = row.Length;
        Array.Resize(ref row, width);
        for (var column = present; column < width; column++)
        {
            row[column] = new Cell("", row[0].Line, column + 1);
        }
        return row;
    }

    private static int Filled(Cell[] row) => row.Count(cell => cell.Text.Length > 0);
}
