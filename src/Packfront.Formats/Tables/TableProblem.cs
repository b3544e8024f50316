using System.Globalization;
using Packfront.Formats.Text;

namespace Packfront.Formats.Tables;

/// <summary>Makes a problem of a table and the goals and limits asked of it.</summary>
internal static class TableProblem
{
    public static Problem Build(Table table, NumberColumns numbers, ReadOptions options, List<LimitText> limits)
    {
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

        Limit ToLimit(LimitText limit)
        {
            var (name, values) = Read(limit.Column);
            return new Limit(name, limit.Relation, limit.BoundFor(name, values), values);
        }

        try
        {
            Goal[] goals = [.. options.Goals.Select(ToGoal)];
            Limit[] bounds = [.. limits.Select(ToLimit)];
            return new Problem(Ids(table, options.IdColumn, summed), goals, bounds);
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
