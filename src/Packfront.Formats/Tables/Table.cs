using System.Text;
using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>A file's items, a row each, as text under headings. Every row has a cell for every heading.</summary>
internal sealed class Table(string file, Cell[] headings, List<Cell[]> rows)
{
    /// <summary>The name that means "1 for every item" when no heading has it.</summary>
    public const string CountName = "count";

    public string File => file;

    public Cell[] Headings => headings;

    public List<Cell[]> Rows => rows;

    public int Count => rows.Count;

    /// <summary>A table for a format that has no headings of its own.</summary>
    public static Table Of(string file, string[] names, List<Cell[]> rows) => new(file, [.. names.Select((name, column) => new Cell(name, 1, column + 1))], rows);

    /// <summary>Whether two names differ at most in case, width, spaces, hyphens and underscores.</summary>
    public static bool AreAlike(string a, string b) => Simplified(a) == Simplified(b);

    /// <summary>The column with this heading, or with the only one like it; null if the name means the count.</summary>
    public int? Find(string name, bool mayBeCount = true)
    {
        var matches = Array.FindAll(headings, heading => heading.Text == name.Trim());
        matches = matches.Length > 0 ? matches : Array.FindAll(headings, heading => AreAlike(heading.Text, name));
        if (matches.Length > 1)
        {
            throw Fault(matches[1], Invariant($"{Wording.Quote(name)} also heads column {matches[0].Column}. Rename one of them."));
        }
        if (matches.Length == 1 && matches[0].Text.Length > 0)
        {
            return Array.IndexOf(headings, matches[0]);
        }
        if (mayBeCount && AreAlike(name, CountName))
        {
            return null;
        }

        var names = Names();
        var nearest = Spelling.Nearest(name, mayBeCount ? [.. names, CountName] : names);
        var place = Array.Find(headings, heading => heading.Text == nearest) is { } near
            ? Invariant($"line {near.Line}, column {near.Column}")
            : Invariant($"line {headings[0].Line}");
        throw new InputException($"{file}, {place}: there is no column {Wording.Quote(name)}.{Spelling.DidYouMean(nearest)} The columns are {Wording.List(names)}.");
    }

    public bool Has(string name) => Array.Exists(headings, heading => AreAlike(heading.Text, name));

    public string[] Texts(int column) => [.. rows.Select(row => row[column].Text)];

    /// <summary>The same items with more columns.</summary>
    public Table With(List<(string Name, string[] Texts)> columns) => new(
        file,
        [.. headings, .. columns.Select(column => headings[0] with { Text = column.Name })],
        [.. rows.Select((row, at) => (Cell[])[.. row, .. columns.Select(column => row[0] with { Text = column.Texts[at] })])]);

    public InputException Fault(int row, int column, string what) => Fault(rows[row][column], what);

    public List<string> Names() => [.. headings.Select(heading => heading.Text).Where(text => text.Length > 0)];

    public InputException Fault(Cell cell, string what) => new Place(file, cell.Line, cell.Column).Fault(what);

    private static string Simplified(string name)
    {
        var simple = new StringBuilder(name.Length);
        foreach (var character in name)
        {
            if (!char.IsWhiteSpace(character) && character is not ('_' or '-'))
            {
                simple.Append(char.ToUpperInvariant(NumberText.Narrowed(character)));
            }
        }
        return simple.ToString();
    }
}
