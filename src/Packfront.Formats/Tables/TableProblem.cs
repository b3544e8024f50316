using System.Globalization;
using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>Makes a problem of a table and the goals and limits asked of it.</summary>
internal static class TableProblem
{
    public static Problem Build(Source source, ReadOptions options, List<LimitText> limits)
    {
        var (table, numbers) = source;
        options = options with
        {
            Goals = options.Goals.Count > 0 && options.VoterColumn is null ? options.Goals : source.Goals,
            IdColumn = options.IdColumn ?? source.IdColumn,
            NeedsColumns = source.NeedsColumn is { } own ? [own, .. options.NeedsColumns] : options.NeedsColumns,
        };
        if (options.Goals.Count == 0)
        {
            throw new InputException($"{table.File}: name at least one goal, with --maximize COLUMN or --minimize COLUMN. The columns are {Wording.List(table.Names())}.");
        }

        var summed = new bool[table.Headings.Length];
        (string Name, decimal[] Values) Read(string name)
        {
            var column = table.Find(name);
            if (column is { } index)
            {
                summed[index] = true;
            }
            return (column is null ? Table.CountName : table.Headings[column.Value].Text, numbers.Read(column));
        }

        Goal ToGoal(GoalColumn goal)
        {
            var (name, values) = Read(goal.Name);
            return new Goal(name, goal.Sense, values);
        }

        IEnumerable<Limit> ToLimits(LimitText limit)
        {
            var (name, values) = Read(limit.Column);
            return limit.Scope.Apply(new Limit(name, limit.Relation, limit.BoundFor(name, values), values), table, options.OnNote);
        }

        try
        {
            Goal[] goals = [.. options.Goals.Select(ToGoal)];
            Limit[] bounds = [.. source.Limits.Concat(limits).SelectMany(ToLimits)];
            foreach (var listing in options.NeedsColumns.Concat(options.ConflictsColumns))
            {
                summed[table.Find(listing, mayBeCount: false)!.Value] = true;
            }
            var ids = Ids(table, options.IdColumn, summed);
            return new Problem(ids, goals, bounds, TableRules.Read(table, ids, options));
        }
        catch (ProblemException refusal)
        {
            throw refusal is { Column: { } name, ItemIndex: { } row } && table.Find(name) is { } column
                ? table.Fault(table.Rows[row][column], refusal.Message)
                : new InputException($"{table.File}: {refusal.Message}", refusal);
        }
    }

    private static string[] Ids(Table table, string? idColumn, bool[] summed)
    {
        string[] Texts(int column) => [.. table.Rows.Select(row => row[column].Text)];
        if (idColumn is not null)
        {
            var column = table.Find(idColumn, mayBeCount: false)!.Value;
            return WhyNotIds(table, column) is { } fault ? throw fault : Texts(column);
        }

        for (var column = 0; column < summed.Length; column++)
        {
            if (!summed[column] && WhyNotIds(table, column) is null)
            {
                return Texts(column);
            }
        }
        return [.. table.Rows.Select((_, row) => (row + 1).ToString(CultureInfo.InvariantCulture))];
    }

    private static InputException? WhyNotIds(Table table, int column)
    {
        var seen = new Dictionary<string, Cell>();
        foreach (var row in table.Rows)
        {
            var cell = row[column];
            if (cell.Text.Length == 0)
            {
                return table.Fault(cell, "this item has no id.");
            }
            if (!seen.TryAdd(cell.Text, cell))
            {
                return table.Fault(cell, Invariant($"the id {Wording.Quote(cell.Text)} is also on line {seen[cell.Text].Line}. Ids must differ."));
            }
        }
        return null;
    }
}
