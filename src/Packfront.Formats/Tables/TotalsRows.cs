using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>Keeps a table's totals and subtotals from being taken for items.</summary>
/// <remarks>A row goes only if both its label and its numbers say so: an item may be called Total, or happen to equal the sum of the others.</remarks>
internal static class TotalsRows
{
    private static readonly string[] Labels =
        ["total", "totals", "subtotal", "sum", "summe", "zwischensumme", "gesamt", "gesamtsumme", "insgesamt", "totaal", "totale", "totalt", "somme", "suma", "summa", "razem", "итого", "合計", "合计"];

    private static readonly char[] WordBreaks = [' ', ':', '-', '('];

    public static void Remove(Table table, List<int> columns, int nameColumn, Action<string>? note)
    {
        var rows = table.Rows;
        var (kept, groupStart, sums) = (0, 0, new RowSums(rows));
        for (var index = 0; index < rows.Count; index++)
        {
            var (row, isLast) = (rows[index], index == rows.Count - 1);
            var label = Array.Find(row, cell => cell.Text.Length > 0 && !NumberText.TryRead(cell.Text, out _));
            var saysTotal = label is null ? isLast && row[nameColumn].Text.Length == 0 : SaysTotal(label.Text);
            if (saysTotal && (SumsUp(sums, 0, kept, row, columns) || SumsUp(sums, groupStart, kept, row, columns)
                || (index == 0 && SumsUp(new RowSums(rows), 1, rows.Count, row, columns))))
            {
                note?.Invoke($"{table.File}, {table.LineOf(row[0])}: left out as a totals row.");
                groupStart = kept;
                continue;
            }

            if (isLast && (label is not null && saysTotal ? kept > 1 : kept > 3 && columns.Count > 1 && columns.TrueForAll(column => SumsUp(sums, 0, kept, row, [column]))))
            {
                note?.Invoke($"{table.File}, {table.LineOf(row[0])}: {Wording.Quote((label ?? row[0]).Text)} was read as an item. If it is a totals row, delete it.");
            }
            rows[kept++] = row;
        }
        rows.RemoveRange(kept, rows.Count - kept);
    }

    private static bool SaysTotal(string label) =>
        label.Length <= 40 && Array.Exists(label.ToLowerInvariant().Split(WordBreaks), word => Array.IndexOf(Labels, word) >= 0);

    /// <summary>Whether the row holds the sum of two or more others in most of the columns, or in any column if none is named.</summary>
    private static bool SumsUp(RowSums sums, int from, int to, Cell[] row, List<int> columns)
    {
        // A sheet sums its cells before it rounds them for display.
        bool IsSum(int column, char mark) =>
            RowSums.ValueOf(row[column], mark) is var total and not 0 && Math.Abs(sums.Between(from, to, column, mark) - total) <= 1e-3 * Math.Abs(total);

        var matches = (columns.Count > 0 ? columns : Enumerable.Range(0, row.Length)).Count(column => IsSum(column, '.') || IsSum(column, ','));
        return to - from >= 2 && matches > 0 && 2 * matches >= columns.Count(column => row[column].Text.Length > 0);
    }
}
