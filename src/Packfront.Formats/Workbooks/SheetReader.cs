using System.Globalization;
using ExcelDataReader;
using Packfront.Formats.Tables;
using Packfront.Formats.Text;

namespace Packfront.Formats.Workbooks;

/// <summary>Turns sheets into rows of text, as a spreadsheet would show them in full. The ceilings count all the sheets read.</summary>
internal sealed class SheetReader(string file, IExcelDataReader reader)
{
    private long area;
    private long cells;
    private long characters;

    /// <summary>Reads the current sheet. A run of blank rows becomes one, and none stands first.</summary>
    public Worksheet Read()
    {
        var (rows, hidden) = (new List<Cell[]>(), 0);
        Cover(Math.Max(0, reader.RowCount) * (long)Math.Max(1, reader.FieldCount));
        for (var line = 1; reader.Read(); line++)
        {
            Cover(line > reader.RowCount ? Math.Max(1, reader.FieldCount) : 0);
            var row = RowAt(line);
            if (row.Length > 0 || rows is [.., [_, ..]])
            {
                rows.Add(row);
            }
            hidden += row.Length > 0 && reader.RowHeight == 0 ? 1 : 0;
        }

        SpreadMergedLabels(rows);
        return new Worksheet(reader.Name ?? "", new Grid($"{file}, sheet {Wording.Quote(reader.Name ?? "")}", rows, Separator: null), hidden);
    }

    /// <summary>Whether a number format has a percent sign that scales the value, rather than one in quotes or escaped.</summary>
    private static bool IsPercentage(string? format)
    {
        for (var (at, isQuoted) = (0, false); format is not null && at < format.Length; at++)
        {
            isQuoted ^= format[at] == '"';
            if (!isQuoted && format[at] == '%')
            {
                return true;
            }
            at += !isQuoted && format[at] is '\\' or '_' or '*' ? 1 : 0;
        }
        return false;
    }

    /// <summary>A spreadsheet keeps 15 digits; those after them are the noise of binary fractions, as in 3.3000000000000003.</summary>
    private static string Shown(double number) =>
        double.IsInteger(number) && Math.Abs(number) < 1e18 ? ((long)number).ToString(CultureInfo.InvariantCulture) : number.ToString("G15", CultureInfo.InvariantCulture);

    private void Cover(long more) => Ceiling.Ensure(file, area += more, Ceiling.SheetArea, "cells, counting the empty ones up to each sheet's last row and column");

    private Cell[] RowAt(int line)
    {
        var width = reader.FieldCount;
        while (width > 0 && reader.GetValue(width - 1) is null or "")
        {
            width--;
        }

        Ceiling.Ensure(file, cells += width, Ceiling.Cells, "cells");
        var row = width == 0 ? [] : new Cell[width];
        for (var column = 0; column < width; column++)
        {
            var value = reader.GetValue(column);
            row[column] = new Cell(TextOf(value, column), line, column + 1) { IsNumber = value is double or int };

            // One stored text can be used by any number of cells.
            Ceiling.Ensure(file, characters += row[column].Text.Length, Ceiling.FileBytes, "characters");
        }
        return row;
    }

    private string TextOf(object? value, int column) => value switch
    {
        double or int when Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number =>
            IsPercentage(reader.GetNumberFormatString(column)) ? Shown(number * 100) + "%" : Shown(number),
        bool flag => flag ? "TRUE" : "FALSE",
        DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };

    /// <summary>A label merged down several rows, such as a region, belongs to each. A merged number would be counted many times, so it is not spread.</summary>
    private void SpreadMergedLabels(List<Cell[]> rows)
    {
        var tall = Array.FindAll(reader.MergeCells ?? [], range => range.ToRow > range.FromRow && range.FromColumn >= 0);
        var positions = tall.Length == 0 ? [] : Enumerable.Range(0, rows.Count).Where(at => rows[at].Length > 0).ToDictionary(at => rows[at][0].Line - 1);
        foreach (var range in tall)
        {
            var column = range.FromColumn;
            if (!positions.TryGetValue(range.FromRow, out var top) || rows[top].ElementAtOrDefault(column) is not { } label || NumberText.Of(label) is not null)
            {
                continue;
            }
            for (var line = range.FromRow + 1; line <= range.ToRow && positions.TryGetValue(line, out var at); line++)
            {
                var row = rows[at];
                Ceiling.Ensure(file, cells += 1 + Math.Max(0, column - row.Length), Ceiling.Cells, "cells");
                rows[at] = row.Length > column ? row : [.. row, .. Enumerable.Range(row.Length, column + 1 - row.Length).Select(empty => new Cell("", line + 1, empty + 1))];
                rows[at][column] = label with { Line = line + 1 };
            }
        }
    }
}
