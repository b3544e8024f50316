using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>Keeps a table's totals and subtotals from being taken for items.</summary>
/// <remarks>A row goes only if both its label and its numbers say so: an item may be called Total, or happen to equal the sum of the others.</remarks>
internal static class TotalsRows
{
    private static readonly string[] Labels =
        ["total", "totals", "subtotal", "sum", "summe", "zwischensumme", "gesamt", "gesamtsumme", "insgesamt", "totaal", "totale", "totalt", "somme", "suma", "summa", "razem", "итого", "合計", "合计"];

    private static readonly char[] WordBreaks = [' ', ':', '-', '('];

    public static void Remove(Table table, List<int> columns, Action<string>? note)
    {
        var rows = table.Rows;
        var (kept, groupStart) = (0, 0);
        for (var index = 0; index < rows.Count; index++)
        {
            var (row, isLast) = (rows[index], index == rows.Count - 1);
            var label = Array.Find(row, cell => cell.Text.Length > 0 && !NumberText.TryRead(cell.Text, out _));
            var saysTotal = label is null ? isLast && row[0].Text.Length == 0 : SaysTotal(label.Text);
            if (saysTotal && (SumsUp(rows, 0, kept, row, columns) || SumsUp(rows, groupStart, kept, row, columns)
                || (index == 0 && SumsUp(rows, 1, rows.Count, row, columns))))
            {
                note?.Invoke(Invariant($"{table.File}, line {row[0].Line}: left out as a totals row."));
                groupStart = kept;
                continue;
            }

            if (isLast && (label is not null && saysTotal ? kept > 1 : kept > 3 && columns.Count > 1 && columns.TrueForAll(column => SumsUp(rows, 0, kept, row, [column]))))
            {
                note?.Invoke(Invariant($"{table.File}, line {row[0].Line}: {Wording.Quote((label ?? row[0]).Text)} was read as an item. If it is a totals row, delete it."));
            }
            rows[kept++] = row;
        }
        rows.RemoveRange(kept, rows.Count - kept);
    }

    private static bool SaysTotal(string label) =>
        label.Length <= 40 && Array.Exists(label.ToLowerInvariant().Split(WordBreaks), word => Array.IndexOf(Labels, word) >= 0);

    /// <summary>Whether the row holds the sum of two or more others in most of the columns, or in any column if none is named.</summary>
    private static bool SumsUp(List<Cell[]> rows, int from, int to, Cell[] row, List<int> columns)
    {
        bool IsSum(int column, char mark)
        {
            var (sum, total) = (0.0, 0.0);
            for (var index = from; index <= to; index++)
            {
                if (!NumberText.TryRead((index < to ? rows[index] : row)[column].Text, out var number) || !number.TryValue(mark, out var value))
                {
                    return false;
                }
                (sum, total) = (sum + total, (double)value);
            }

            // A sheet sums its cells before it rounds them for display.
            return total != 0 && Math.Abs(sum - total) <= 1e-3 * Math.Abs(total);
        }

        var sums = (columns.Count > 0 ? columns : Enumerable.Range(0, row.Length)).Count(column => IsSum(column, '.') || IsSum(column, ','));
        return to - from >= 2 && sums > 0 && 2 * sums >= columns.Count(column => row[column].Text.Length > 0);
    }
}
