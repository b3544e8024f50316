using System.Globalization;
using Packfront.Formats.Tables;
using Packfront.Formats.Text;

namespace Packfront.Formats.Elections;

/// <summary>A participatory budget in Pabulib's format: the tables META, PROJECTS and VOTES, each under its name, split by semicolons.</summary>
internal static class Pabulib
{
    private static readonly string[] Sections = ["META", "PROJECTS", "VOTES"];

    /// <summary>The key that lists the parts, the key that lists their caps, and the projects' column.</summary>
    private static readonly (string Parts, string Caps, string Column)[] PartBudgets =
        [("categories", "budget_per_category", "category"), ("neighborhoods", "budget_per_neighborhood", "neighborhood")];

    public static bool Opens(string text) => text.AsSpan().TrimStart() is var start && start.IndexOfAny('\n', '\r') is var end and > 0
        && start[..end].Trim("\"; \t").Equals("META", StringComparison.OrdinalIgnoreCase) && text.Contains("PROJECTS", StringComparison.OrdinalIgnoreCase);

    public static Source Read(string file, string text, ReadOptions options)
    {
        var tables = TablesOf(file, CsvRows.Read(file, text, out _, ';'));
        var (meta, projects) = (tables[0], tables[1]);
        var ballots = new Ballots(tables[2], projects);
        var byGroup = options.VoterColumn is { } by ? ballots.CountBy(by, options.OnNote) : [];
        var counted = projects.Has("votes") ? byGroup : [("votes", ballots.CountAll()), .. byGroup];
        if (Entry(meta, "vote_type") is { Text: "ordinal" or "cumulative" or "scoring" } type)
        {
            options.OnNote?.Invoke($"{file}: the ballots are {type.Text}, but each project on a ballot counts as one vote.");
        }

        var table = projects.With(counted.ConvertAll(column => (column.Name, Array.ConvertAll(column.Votes, votes => votes.ToString(CultureInfo.InvariantCulture)))));
        var budget = Entry(meta, "budget") ?? throw meta.Fault(meta.Headings[0], "META has no 'budget'.");
        return Source.Stated(table) with
        {
            IdColumn = "project_id",
            Goals = byGroup.Count > 0
                ? [.. byGroup.Select(group => new GoalColumn(group.Name, Sense.Maximize)), .. options.Goals]
                : [new GoalColumn("votes", Sense.Maximize), new GoalColumn("cost", Sense.Minimize)],
            Limits = [Cap(meta, budget, budget.Text), .. PartBudgets.SelectMany(kind => CapsOf(meta, projects, kind))],
        };
    }

    private static Table[] TablesOf(string file, List<Cell[]> rows)
    {
        var sections = Array.ConvertAll(Sections, _ => new List<Cell[]>());
        var current = 0;
        foreach (var row in rows.Where(row => Array.Exists(row, cell => cell.Text.Length > 0)))
        {
            var named = Array.FindIndex(Sections, name => name.Equals(row[0].Text, StringComparison.OrdinalIgnoreCase));
            if (named >= 0 && row.Count(cell => cell.Text.Length > 0) == 1)
            {
                current = named;
            }
            else
            {
                // A comment may hold semicolons of its own.
                sections[current].Add(current == 0 ? row[..Math.Min(2, row.Length)] : row);
            }
        }
        return [.. sections.Select((lines, at) => lines.Count > (at == 2 ? 0 : 1) ? TableLayout.Plain(file, lines)
            : throw new InputException(Invariant($"{file}, line {rows[^1][0].Line}: the {Sections[at]} section is missing or empty. (The file was read as a Pabulib election.)")))];
    }

    private static Cell? Entry(Table meta, string key) => meta.Rows.Find(row => row.Length > 1 && Table.AreAlike(row[0].Text, key))?[1];

    private static IEnumerable<LimitText> CapsOf(Table meta, Table projects, (string Parts, string Caps, string Column) kind)
    {
        if (Entry(meta, kind.Caps) is not { Text.Length: > 0 } entry)
        {
            return [];
        }

        var (parts, caps) = (Entry(meta, kind.Parts)?.Text.Split(',', StringSplitOptions.TrimEntries) ?? [], entry.Text.Split(','));
        if (parts.Length != caps.Length)
        {
            throw meta.Fault(entry, Invariant($"there are {Wording.Count(caps.Length, "cap")} here, and {parts.Length} under '{kind.Parts}'."));
        }

        var column = projects.Find(kind.Column, mayBeCount: false)!.Value;
        var used = projects.Texts(column);
        if (Array.FindIndex(used, part => part.Length > 0 && !parts.Contains(part)) is var stray and >= 0)
        {
            throw projects.Fault(stray, column, $"{Wording.Quote(used[stray])} is not one of the {kind.Parts} that META gives a cap: {Wording.List(parts)}.");
        }
        return parts.Zip(caps).Where(part => used.Contains(part.First))
            .Select(part => Cap(meta, entry, part.Second) with { Scope = new ScopeText(WhereColumn: kind.Column, WhereValue: part.First) });
    }

    /// <summary>Some published budgets have a decimal comma.</summary>
    private static LimitText Cap(Table meta, Cell entry, string amount) =>
        NumberText.TryRead(amount, out var number) && (number.TryValue('.', out var value) || number.TryValue(',', out value))
            ? new LimitText("cost", Relation.AtMost, value, IsShare: false)
            : throw meta.Fault(entry, $"the budget {Wording.Quote(amount)} is not a number.{Spelling.DidYouMean(NumberText.Repair(amount))}");
}
