using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>Reads a table's columns as exact numbers, working out the decimal mark from the cells themselves.</summary>
/// <param name="table">The table.</param>
/// <param name="statedMark">The decimal mark, if the user or the format states it.</param>
/// <param name="separator">The table's field separator, the last hint to its decimal mark.</param>
/// <param name="summed">The columns known to hold numbers.</param>
internal sealed class NumberColumns(Table table, char? statedMark, char separator, List<string> summed)
{
    /// <summary>The column's values; all 1 for the count.</summary>
    public decimal[] Read(int? column)
    {
        var values = new decimal[table.Rows.Count];
        if (column is not { } index)
        {
            Array.Fill(values, 1);
            return values;
        }

        var numbers = Parse(index);
        var mark = statedMark ?? MarkShownBy(numbers) ?? MarkForUnclear(index, numbers);
        var united = Array.FindIndex(numbers, number => number.Unit.Length > 0);
        for (var row = 0; row < values.Length; row++)
        {
            if (!numbers[row].TryValue(mark, out values[row]))
            {
                throw Fault(row, index, numbers[row].Fits(mark)
                    ? "has more digits than can be kept exactly (28). Round it."
                    : $"is not a number where the decimal mark is '{mark}', as it is in this column.");
            }

            // Beside 15%, a bare 0.2 could mean 20% or 0.2%.
            var unit = numbers[row].Unit;
            if (united >= 0 && unit != numbers[united].Unit && (unit.Length > 0 || (numbers[united].Unit == "%" && values[row] != 0)))
            {
                var other = table.Rows[united][index];
                throw Fault(row, index, Invariant($"is not in the unit of {Wording.Quote(other.Text)} on line {other.Line}. Write the whole column alike."));
            }
        }
        return values;
    }

    /// <summary>The mark shown by the first number that can be read only one way.</summary>
    private static char? MarkShownBy(NumberText[] numbers) =>
        Array.Find(numbers, number => number.HasMark && number.Fits('.') != number.Fits(',')) is { } clear ? clear.Fits('.') ? '.' : ',' : null;

    /// <summary>Settles a column in which every mark has three digits after it, as in 1.234.</summary>
    private char MarkForUnclear(int column, NumberText[] numbers)
    {
        var unclear = Array.FindIndex(numbers, number => number.HasMark);
        if (unclear < 0)
        {
            return '.';
        }

        var seen = table.Rows[unclear][column].Text.Select(NumberText.Narrowed).First(character => character is '.' or ',');
        if ((separator, seen) is (',', '.'))
        {
            return '.';
        }
        foreach (var name in summed)
        {
            if (table.Find(name) is { } other && MarkShownBy(Parse(other)) is { } shown)
            {
                return shown;
            }
        }
        if (Array.Exists(numbers, number => number.IsLongAndUngrouped))
        {
            return seen;
        }

        // Where the decimal mark is a comma, spreadsheets separate by semicolons.
        return separator == ',' || (separator != ';' && seen == '.') ? '.'
            : throw Fault(unclear, column, $"can be read two ways: '{seen}' may mark the decimals or the thousands. Say which with --decimal point or --decimal comma.");
    }

    private NumberText[] Parse(int column)
    {
        var numbers = new NumberText[table.Rows.Count];
        for (var row = 0; row < numbers.Length; row++)
        {
            var cell = table.Rows[row][column];
            if (cell.Text.Length == 0)
            {
                throw table.Fault(cell, $"the cell under {Wording.Quote(table.Headings[column].Text)} is empty. Write 0 if that is meant.");
            }
            if (!NumberText.TryRead(cell.Text, out numbers[row]))
            {
                throw Fault(row, column, $"is not a number.{Spelling.DidYouMean(NumberText.Repair(cell.Text))}");
            }
        }
        return numbers;
    }

    private InputException Fault(int row, int column, string what) =>
        table.Fault(table.Rows[row][column], $"{Wording.Quote(table.Rows[row][column].Text)} under {Wording.Quote(table.Headings[column].Text)} {what}");
}
