using System.Globalization;
using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>Names a table's items: by the chosen column, else by the first unused one with unique values, else by their numbers.</summary>
internal static class TableIds
{
    public static string[] Read(Table table, string? idColumn, bool[] used, Action<string>? note)
    {
        if (idColumn is not null)
        {
            var chosen = table.Find(idColumn, mayBeCount: false)!.Value;
            return WhyNotIds(table, chosen) is { } fault ? throw new InputException(fault) : table.Texts(chosen);
        }

        var column = DefaultColumn(table, used);
        var first = Array.IndexOf(used, false);

        // A column that is unique but for a slip was surely meant for the names.
        if (note is not null && first >= 0 && first != column && 4 * table.Texts(first).Distinct().Count() > 3 * table.Count)
        {
            note($"{WhyNotIds(table, first)} The items are named by {(column is null ? "their numbers" : Wording.Quote(table.Headings[column.Value].Text))} instead; --id chooses a column.");
        }
        return column is null ? [.. table.Rows.Select((_, row) => (row + 1).ToString(CultureInfo.InvariantCulture))] : table.Texts(column.Value);
    }

    public static int? DefaultColumn(Table table, bool[] used)
    {
        for (var column = 0; column < used.Length; column++)
        {
            if (!used[column] && WhyNotIds(table, column) is null)
            {
                return column;
            }
        }
        return null;
    }

    private static string? WhyNotIds(Table table, int column)
    {
        var seen = new Dictionary<string, Cell>();
        foreach (var row in table.Rows)
        {
            var cell = row[column];
            if (cell.Text.Length == 0)
            {
                return $"{table.PlaceOf(cell)}: this item has no id.";
            }
            if (!seen.TryAdd(cell.Text, cell))
            {
                return $"{table.PlaceOf(cell)}: the id {Wording.Quote(cell.Text)} is also on {table.LineOf(seen[cell.Text])}. Ids must differ.";
            }
        }
        return null;
    }
}
