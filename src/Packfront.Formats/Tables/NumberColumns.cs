using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>Reads a table's columns as exact numbers, working out the decimal mark from the cells themselves.</summary>
/// <param name="table">The table.</param>
/// <param name="statedMark">The decimal mark, if the user or the format states it.</param>
/// <param name="separator">The table's field separator, the last hint to its decimal mark.</param>
/// <param name="summed">The columns known to hold numbers.</param>
internal sealed class NumberColumns(Table table, char? statedMark, char? separator, List<string> summed)
{
    private readonly decimal[]?[] read = new decimal[]?[table.Headings.Length];

    /// <summary>The column's values; all 1 for the count. The array is shared: never write to it.</summary>
    public decimal[] Read(int? column)
    {
        if (column is { } index)
        {
            return read[index] ??= Values(index);
        }

        var ones = new decimal[table.Count];
        Array.Fill(ones, 1);
        return ones;
    }

    /// <summary>The mark shown by the first number that can be read only one way.</summary>
    private static char? MarkShownBy(NumberText[] numbers) =>
        Array.Find(numbers, number => number.HasMark && number.Fits('.') != number.Fits(',')) is { } clear ? clear.Fits('.') ? '.' : ',' : null;

    private decimal[] Values(int column)
    {
        var (numbers, values) = (Parse(column), new decimal[table.Count]);
        var mark = statedMark ?? MarkShownBy(numbers) ?? MarkForUnclear(column, numbers);
        var united = Array.FindIndex(numbers, number => number.Unit.Length > 0);
        for (var row = 0; row < values.Length; row++)
        {
            if (!numbers[row].TryValue(mark, out values[row], mayShorten: true))
            {
                throw Fault(row, column, numbers[row].Fits(mark) ? "is too large. Use a larger unit."
                    : statedMark is null ? $"is not a number where the decimal mark is '{mark}', as it is in this column. Write the whole column alike."
                    : $"is not a number where the decimal mark is '{mark}'.");
            }

            // Beside 15%, a bare 0.2 could mean 20% or 0.2%.
            var unit = numbers[row].Unit;
            if (united >= 0 && unit != numbers[united].Unit && (unit.Length > 0 || (numbers[united].Unit == "%" && values[row] != 0)))
            {
                var other = table.Rows[united][column];
                throw Fault(row, column, $"is not in the unit of {Wording.Quote(other.Text)} on {table.LineOf(other)}. Write the whole column alike.");
            }
        }
        return values;
    }

    /// <summary>Settles a column in which every mark has three digits after it, as in 1.234.</summary>
    private char MarkForUnclear(int column, NumberText[] numbers)
    {
        var unclear = Array.FindIndex(numbers, number => number.HasMark);
        if (unclear < 0)
        {
            return '.';
        }

        // Where the decimal mark is a comma, spreadsheets separate by semicolons.
        var usual = separator == ';' ? ',' : '.';
        var seen = table.Rows[unclear][column].Text.Select(NumberText.Narrowed).First(character => character is '.' or ',');
        var shown = MarksShownIn(table.FindAll(summed));
        if (shown is [var only])
        {
            return only;
        }

        // A bare 3000 speaks against taking 1,250 for thousands. Columns that are not summed may hold codes such as 1.2, so they can only confirm.
        var isContradicted = shown.Count > 1 || (seen != usual && Array.Exists(numbers, number => number.IsLongAndUngrouped));
        return !isContradicted && (separator == ',' || (MarksShownIn(Enumerable.Range(0, table.Headings.Length)) is [var all] && all == usual)) ? usual
            : throw Fault(unclear, column, $"can be read two ways: '{seen}' may mark the decimals or the thousands. Say which with --decimal point or --decimal comma.");
    }

    private List<char> MarksShownIn(IEnumerable<int> columns) => [.. columns
        .Select(column => MarkShownBy([.. table.Rows.Select(row => NumberText.Of(row[column])).OfType<NumberText>()])).OfType<char>().Distinct()];

    private NumberText[] Parse(int column)
    {
        var numbers = new NumberText[table.Count];
        for (var row = 0; row < numbers.Length; row++)
        {
            var cell = table.Rows[row][column];
            if (cell.Text.Length == 0)
            {
                var state = table.IsSheet ? "is empty, or holds an error or a formula that was never calculated" : "is empty";
                throw table.Fault(cell, $"the cell under {Wording.Quote(table.Headings[column].Text)} {state}. Write 0 if that is meant.");
            }
            numbers[row] = NumberText.Of(cell) ?? throw Fault(row, column, $"is not a number.{Remedy(row, cell.Text)}");
        }
        return numbers;
    }

    private string Remedy(int row, string text) => text is "-" or "–" or "—" ? " Write 0 if that is meant."
        : row == 0 && Array.TrueForAll(table.Rows[0], cell => NumberText.Repair(cell.Text) is null) ? " If this row holds units or more headings, delete it."
        : Spelling.DidYouMean(NumberText.Repair(text));

    private InputException Fault(int row, int column, string what) =>
        table.Fault(row, column, $"{Wording.Quote(table.Rows[row][column].Text)} under {Wording.Quote(table.Headings[column].Text)} {what}");
}
