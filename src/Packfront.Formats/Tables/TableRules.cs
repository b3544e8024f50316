using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>Makes rules of the ids that the options name and that a table's columns list. A rule stated twice is kept once.</summary>
internal sealed class TableRules(Table table, string[] ids, Action<string>? note)
{
    private readonly Names items = new(ids);
    private readonly List<Rule> rules = [];
    private readonly HashSet<(RuleKind, int, int?)> seen = [];

    public static Rule[] Read(Table table, string[] ids, ReadOptions options)
    {
        var reader = new TableRules(table, ids, options.OnNote);
        reader.AddNamed(RuleKind.Require, options.Required);
        reader.AddNamed(RuleKind.Exclude, options.Excluded);
        reader.AddListed(RuleKind.Needs, options.NeedsColumns);
        reader.AddListed(RuleKind.Conflicts, options.ConflictsColumns);
        return [.. reader.rules];
    }

    private void AddNamed(RuleKind kind, IReadOnlyList<string> named)
    {
        foreach (var id in named)
        {
            Add(kind, items.Find(id) ?? throw new InputException($"{table.File}: cannot {Wording.Word(kind)} {Wording.Quote(id)}: no item has that id.{Hint(id)}"), null);
        }
    }

    private void AddListed(RuleKind kind, IReadOnlyList<string> columns)
    {
        foreach (var name in columns)
        {
            var column = table.Find(name, mayBeCount: false)!.Value;
            var (texts, listsItself) = (table.Texts(column), false);
            for (var item = 0; item < texts.Length; item++)
            {
                foreach (var id in Listed(texts[item]))
                {
                    var other = items.Find(id) ?? throw table.Fault(item, column, $"{Wording.Quote(id)} under {Wording.Quote(table.Headings[column].Text)} is no item's id.{Hint(id)}");
                    listsItself |= other == item;
                    if (other != item)
                    {
                        Add(kind, item, other);
                    }
                }
            }
            if (listsItself)
            {
                note?.Invoke($"{table.File}: where an item lists itself under {Wording.Quote(table.Headings[column].Text)}, that entry is ignored.");
            }
        }
    }

    /// <summary>An id may itself hold a semicolon.</summary>
    private string[] Listed(string cell) => cell is "" or "NA" ? []
        : items.Find(cell) is not null ? [cell]
        : cell.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private string Hint(string id) =>
        id.Contains(',', StringComparison.Ordinal) && Array.TrueForAll(id.Split(','), part => items.Find(part) is not null)
            ? " Name one id at a time; a cell splits its ids by ';'."
            : Spelling.Suggest(id, items.All) is { Length: > 0 } suggestion ? suggestion
            : $" The ids are {Wording.List(items.All)}; --id chooses their column.";

    private void Add(RuleKind kind, int item, int? other)
    {
        if (seen.Add(kind == RuleKind.Conflicts && other < item ? (kind, other.Value, item) : (kind, item, other)))
        {
            rules.Add(new Rule(kind, item, other));
        }
    }
}
