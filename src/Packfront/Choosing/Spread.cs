namespace Packfront.Choosing;

/// <summary>Picks a few plans that stand for a whole front.</summary>
/// <remarks>The best plan for each goal, then again and again the plan furthest from those picked. Cost: O(count·plans·goals).</remarks>
internal static class Spread
{
    /// <summary>Returns up to <paramref name="count"/> positions in <see cref="Front.Plans"/>, ascending.</summary>
    public static List<int> Of(Front front, int count)
    {
        var (plans, goals) = (front.Plans, front.Problem.Goals.Count);
        var picked = new List<int>();
        if (plans.Count == 0)
        {
            return picked;
        }

        var extremes = new (int Worst, int Best)[goals];
        var ranges = new double[goals];
        for (var k = 0; k < goals; k++)
        {
            extremes[k] = ExtremesOf(front, k);
            ranges[k] = Front.RangeOf(plans[extremes[k].Worst].Point[k], plans[extremes[k].Best].Point[k]);
        }

        var distances = new double[plans.Count];
        Array.Fill(distances, double.PositiveInfinity);
        for (int round = 0, furthest = 0; picked.Count < Math.Min(count, plans.Count); round++)
        {
            var next = round < goals ? extremes[round].Best : furthest;
            if (picked.Contains(next))
            {
                continue;
            }

            picked.Add(next);
            distances[next] = -1;
            furthest = 0;
            for (var index = 0; index < plans.Count; index++)
            {
                distances[index] = Math.Min(distances[index], SquaredDistance(plans[index].Point, plans[next].Point, ranges));
                furthest = distances[index] > distances[furthest] ? index : furthest;
            }
        }
        picked.Sort();
        return picked;
    }

    /// <summary>The first plans that are worst and best in one goal. The front may not be empty.</summary>
    public static (int Worst, int Best) ExtremesOf(Front front, int goal)
    {
        var (worst, best, least, most) = (0, 0, long.MaxValue, long.MinValue);
        for (var index = 0; index < front.Plans.Count; index++)
        {
            var total = front.Plans[index].Point[goal];
            (worst, least) = total < least ? (index, total) : (worst, least);
            (best, most) = total > most ? (index, total) : (best, most);
        }
        return (worst, best);
    }

    private static double SquaredDistance(ReadOnlySpan<long> a, ReadOnlySpan<long> b, double[] ranges)
    {
        var sum = 0.0;
        for (var k = 0; k < a.Length; k++)
        {
            var difference = (a[k] - b[k]) / ranges[k];
            sum += difference * difference;
        }
        return sum;
    }
}
