using CsvHelper;
using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>Splits CSV text into rows of cells, blank rows included.</summary>
internal static class CsvRows
{
    public static List<Cell[]> Read(string file, string text, out char separator, char? statedSeparator = null)
    {
        var isUnclosed = false;
        using var reader = CsvReader.FromText(text, new CsvReaderOptions
        {
            HasHeader = false,
            Separator = statedSeparator,
            SkipEmptyLines = false,
            TrackLineNumbers = true,
            TrimWhitespace = true,
            OnMalformedRecord = record => isUnclosed |= record.Reason == CsvMalformedReason.UnterminatedQuote
                || (record.Reason == CsvMalformedReason.TextAfterClosingQuote && record.RawRecord.AsSpan().ContainsAny('\n', '\r')),
        });

        var rows = new List<Cell[]>();
        while (reader.Read())
        {
            var row = new Cell[reader.FieldCount];
            for (var field = 0; field < row.Length; field++)
            {
                row[field] = new Cell(reader[field].ToString().Trim(), (int)reader.LineNumber, field + 1);
            }
            if (isUnclosed)
            {
                // An open quote swallows the lines after it, up to the next quote or the end.
                var open = Array.Find(row, cell => cell.Text.AsSpan().ContainsAny('\n', '\r')) ?? row[^1];
                throw new Place(file, open.Line, open.Column).Fault("a quote opens here and is not closed. Close it, or remove it.");
            }
            rows.Add(row);
        }
        separator = reader.Separator;
        return rows;
    }
}
