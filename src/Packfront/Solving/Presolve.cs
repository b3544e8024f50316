namespace Packfront.Solving;

/// <summary>Settles the items and rows that need no search, and divides out common factors. It loses no point of the front.</summary>
internal sealed class Presolve
{
    /// <summary>Each round is a pass over all the data, and later ones rarely find anything.</summary>
    private const int MostRounds = 8;

    private readonly NormalForm normal;
    private readonly List<long[]> loads = [];
    private readonly List<long> capacities = [];
    private readonly List<int> rows = [];
    private readonly bool[] settled;
    private readonly ulong[] fixedIn;
    private int changes;

    private Presolve(NormalForm normal)
    {
        this.normal = normal;
        foreach (var row in normal.Rows)
        {
            loads.Add(row.ToDense(normal.Items));
            capacities.Add(row.Most);
            if (row.Least != long.MinValue)
            {
                loads.Add(Array.ConvertAll(loads[^1], value => -value));
                capacities.Add(-row.Least);
            }
        }
        settled = new bool[normal.Items];
        fixedIn = new ulong[Bits.WordsFor(normal.Items)];
        for (var row = 0; row < capacities.Count; row++)
        {
            rows.Add(row);
        }
    }

    /// <summary>Returns null when some row cannot be met.</summary>
    public static ReducedProblem? Reduce(Problem problem)
    {
        var presolve = new Presolve(problem.Normal);
        for (var round = 0; presolve.DropLooseRows(); round++)
        {
            var before = presolve.changes;
            if (round < MostRounds && !presolve.SettleItems())
            {
                return null;
            }
            if (presolve.changes == before)
            {
                return presolve.Build(problem);
            }
        }
        return null;
    }

    /// <summary>Leaves only rows whose capacity lies within the range of their loads. False if one lies below it.</summary>
    private bool DropLooseRows()
    {
        for (var at = rows.Count - 1; at >= 0; at--)
        {
            var (least, most) = LoadRange(rows[at]);
            if (capacities[rows[at]] < least)
            {
                return false;
            }
            if (capacities[rows[at]] >= most)
            {
                rows.RemoveAt(at);
            }
        }
        return true;
    }

    /// <summary>False if a row turns out to be impossible.</summary>
    private bool SettleItems()
    {
        foreach (var row in rows)
        {
            var least = LoadRange(row).Least;
            if (capacities[row] < least)
            {
                return false;
            }

            // An item that outweighs the room left by the lightest selection must stay as it is in that selection.
            var room = capacities[row] - least;
            for (var item = 0; item < normal.Items; item++)
            {
                if (!settled[item] && Math.Abs(loads[row][item]) > room)
                {
                    Settle(item, take: loads[row][item] < 0);
                }
            }
        }

        for (var item = 0; item < normal.Items; item++)
        {
            var (helps, harms) = (false, false);
            foreach (var goal in normal.Goals)
            {
                (helps, harms) = (helps || goal[item] > 0, harms || goal[item] < 0);
            }
            foreach (var row in rows)
            {
                (helps, harms) = (helps || loads[row][item] < 0, harms || loads[row][item] > 0);
            }
            if (!settled[item] && !(helps && harms))
            {
                Settle(item, take: helps);
            }
        }
        return true;
    }

    private void Settle(int item, bool take)
    {
        settled[item] = true;
        changes++;
        if (take)
        {
            Bits.Flip(fixedIn, item);
            foreach (var row in rows)
            {
                capacities[row] -= loads[row][item];
            }
        }
    }

    private (long Least, long Most) LoadRange(int row)
    {
        var (least, most) = (0L, 0L);
        for (var item = 0; item < normal.Items; item++)
        {
            if (!settled[item])
            {
                least += Math.Min(0, loads[row][item]);
                most += Math.Max(0, loads[row][item]);
            }
        }
        return (least, most);
    }

    private ReducedProblem Build(Problem problem)
    {
        var goals = normal.Goals.Length;
        long[][] columns = [.. normal.Goals, .. rows.ConvertAll(row => loads[row])];
        var items = FreeItemsWithTwinsTogether(columns);
        var (lanes, empty, units) = (new long[columns.Length][], new long[columns.Length], new long[goals]);
        for (var lane = 0; lane < columns.Length; lane++)
        {
            var factor = CommonFactor(columns[lane], items);
            lanes[lane] = new long[items.Length];
            for (var item = 0; item < items.Length; item++)
            {
                lanes[lane][item] = columns[lane][items[item]] / (lane < goals ? factor : -factor);
            }

            if (lane < goals)
            {
                units[lane] = factor;
            }
            else
            {
                var (whole, rest) = Math.DivRem(capacities[rows[lane - goals]], factor);
                empty[lane] = rest < 0 ? whole - 1 : whole;
            }
        }
        return new ReducedProblem(problem, items, fixedIn, lanes, empty, units);
    }

    private int[] FreeItemsWithTwinsTogether(long[][] columns)
    {
        var items = new List<int>();
        for (var item = 0; item < normal.Items; item++)
        {
            if (!settled[item])
            {
                items.Add(item);
            }
        }
        items.Sort((a, b) =>
        {
            foreach (var column in columns)
            {
                if (column[a] != column[b])
                {
                    return column[a].CompareTo(column[b]);
                }
            }
            return a.CompareTo(b);
        });
        return [.. items];
    }

    private static long CommonFactor(long[] column, int[] items)
    {
        var factor = 0L;
        foreach (var item in items)
        {
            for (var other = Math.Abs(column[item]); other != 0 && factor != 1;)
            {
                (factor, other) = (other, factor % other);
            }
        }
        return Math.Max(1, factor);
    }
}
