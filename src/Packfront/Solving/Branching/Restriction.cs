using Packfront.Programs;

namespace Packfront.Solving.Branching;

/// <summary>Makes the subprogram that has just the solutions within a domain, and as tight a relaxation as single rows allow.</summary>
internal static class Restriction
{
    private const double Restart = 0.6;
    private const double Small = 400;

    /// <summary>Whether so much is fixed that a smaller program repays its making, and a relaxation solved afresh.</summary>
    public static bool Pays(Domain domain) =>
        domain.FreeColumns - domain.Equated < Restart * domain.Program.Columns && domain.Program.Entries > Small;

    /// <summary>The domain must have been propagated, and found feasible.</summary>
    public static Subprogram Of(Domain domain, Scratch scratch)
    {
        var program = domain.Program;
        scratch.Steps += 1000 + (4L * program.Entries) + (40L * program.Rows.Length);
        var places = new int[program.Columns];
        var lower = new long[program.Columns];
        var (sources, upper) = (new int[domain.FreeColumns], new long[domain.FreeColumns]);
        for (int column = 0, count = 0; column < program.Columns; column++)
        {
            var bounds = domain.Bounds[column];
            lower[column] = bounds.Lower;
            places[column] = bounds.Width == 0 ? -1 : count;
            if (bounds.Width > 0)
            {
                (sources[count], upper[count++]) = (program.Sources[column], bounds.Width);
            }
        }

        var (rows, goalOffsets) = (new List<Row>(), new long[program.Goals]);
        for (var index = 0; index < program.Rows.Length; index++)
        {
            var (row, activity) = (program.Rows[index], domain.Activities[index]);
            if (index < program.Goals)
            {
                goalOffsets[index] = activity.AtLower;
                rows.Add(OverFreeColumns(row, places));
            }
            else if (!domain.IsRedundant(index))
            {
                var free = OverFreeColumns(row, places) with
                {
                    Least = activity.Least >= activity.LeastAllowed ? long.MinValue : activity.LeastAllowed - activity.AtLower,
                    Most = activity.Most <= activity.MostAllowed ? long.MaxValue : activity.MostAllowed - activity.AtLower,
                };
                rows.Add(Divided(Tightened(free, activity, upper)));
            }
        }
        return new Subprogram(sources, program.Expand(lower), upper, [.. rows], goalOffsets);
    }

    private static Row OverFreeColumns(Row row, int[] places)
    {
        var count = 0;
        foreach (var column in row.Columns)
        {
            count += places[column] >= 0 ? 1 : 0;
        }

        var (columns, values) = (new int[count], new long[count]);
        for (int at = 0, next = 0; next < count; at++)
        {
            if (places[row.Columns[at]] >= 0)
            {
                (columns[next], values[next++]) = (places[row.Columns[at]], row.Values[at]);
            }
        }
        return row with { Columns = columns, Values = values };
    }

    /// <summary>
    /// Coefficient tightening. A one-sided row's worst total misses its bound by some excess. One step of a column that is worth more than
    /// the excess satisfies the row whatever the rest do, and so does a step worth exactly the excess.
    /// </summary>
    private static Row Tightened(Row row, Domain.Activity activity, long[] upper)
    {
        if (row.Least != long.MinValue && row.Most != long.MaxValue)
        {
            return row;
        }

        var sign = row.Most != long.MaxValue ? 1 : -1;
        var excess = sign > 0 ? activity.Most - activity.AtLower - row.Most : row.Least - (activity.Least - activity.AtLower);
        var worst = 0L;
        for (var at = 0; at < row.Values.Length; at++)
        {
            row.Values[at] = Math.Clamp(row.Values[at], -excess, excess);
            worst += Math.Max(0, sign * row.Values[at]) * upper[row.Columns[at]];
        }
        return sign > 0 ? row with { Most = worst - excess } : row with { Least = excess - worst };
    }

    /// <summary>Divides out the common factor, and rounds the bounds inwards.</summary>
    private static Row Divided(Row row)
    {
        var factor = Integers.CommonFactor(row.Values);
        if (factor == 1)
        {
            return row;
        }

        for (var at = 0; at < row.Values.Length; at++)
        {
            row.Values[at] /= factor;
        }
        return row with
        {
            Least = row.Least == long.MinValue ? row.Least : -Integers.FloorDivide(-row.Least, factor),
            Most = row.Most == long.MaxValue ? row.Most : Integers.FloorDivide(row.Most, factor),
        };
    }
}
