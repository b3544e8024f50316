using System.Numerics;

namespace Packfront;

/// <summary>Turns a solver's selections into plans, trusting none of its arithmetic.</summary>
internal static class Plans
{
    /// <summary>Recomputes each selection's totals from the problem, and orders the plans best first.</summary>
    /// <param name="problem">The problem that the selections are for.</param>
    /// <param name="selections">The selections, end to end. The plans keep this array. Similar neighbours make the work cheaper.</param>
    /// <param name="count">How many selections there are.</param>
    /// <exception cref="InvalidOperationException">A selection breaks a limit.</exception>
    public static Plan[] From(Problem problem, ulong[] selections, int count)
    {
        var normal = problem.Normal;
        var (goals, words) = (normal.Goals.Length, Bits.WordsFor(normal.Items));
        long[][] columns = [.. normal.Goals, .. normal.Rows];
        var totals = new long[columns.Length];
        var points = new long[count * goals];
        var plans = new Plan[count];
        ReadOnlySpan<ulong> previous = new ulong[words];
        for (var index = 0; index < count; index++)
        {
            var selection = selections.AsMemory(index * words, words);
            Move(totals, columns, previous, selection.Span);
            for (var row = 0; row < normal.Rows.Length; row++)
            {
                if (totals[goals + row] > normal.Capacities[row])
                {
                    throw new InvalidOperationException("A plan breaks a limit.");
                }
            }
            Array.Copy(totals, 0, points, index * goals, goals);
            plans[index] = new Plan(problem, selection, points.AsMemory(index * goals, goals));
            previous = selection.Span;
        }

        SortBestFirst(plans, new ulong[count], 0, count, goal: 0);
        return plans;
    }

    /// <summary>Sorts by one goal, then each run of ties by the next: several times faster than comparing whole points.</summary>
    private static void SortBestFirst(Plan[] plans, ulong[] keys, int from, int to, int goal)
    {
        if (to - from < 2 || goal == plans[from].Point.Length)
        {
            return;
        }

        for (var at = from; at < to; at++)
        {
            keys[at] = unchecked((ulong)(long.MaxValue - plans[at].Point[goal]));
        }
        Array.Sort(keys, plans, from, to - from);
        for (var end = from; from < to; from = end)
        {
            while (end < to && keys[end] == keys[from])
            {
                end++;
            }
            SortBestFirst(plans, keys, from, end, goal + 1);
        }
    }

    private static void Move(long[] totals, long[][] columns, ReadOnlySpan<ulong> from, ReadOnlySpan<ulong> to)
    {
        for (var word = 0; word < to.Length; word++)
        {
            for (var changed = from[word] ^ to[word]; changed != 0; changed &= changed - 1)
            {
                var item = (word * 64) + BitOperations.TrailingZeroCount(changed);
                var sign = Bits.Has(to, item) ? 1 : -1;
                for (var column = 0; column < columns.Length; column++)
                {
                    totals[column] += sign * columns[column][item];
                }
            }
        }
    }
}
