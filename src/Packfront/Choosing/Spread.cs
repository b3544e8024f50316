namespace Packfront.Choosing;

/// <summary>Picks a few plans that stand for a whole front.</summary>
/// <remarks>The best plan for each goal, then again and again the plan furthest from those picked. Cost: O(count·plans·goals).</remarks>
internal static class Spread
{
    /// <summary>Returns up to <paramref name="count"/> positions in <see cref="Front.Plans"/>, ascending.</summary>
    public static List<int> Of(Front front, int count)
    {
        var (plans, goals) = (front.Table, front.Problem.Goals.Count);
        var picked = new List<int>();
        if (plans.Count == 0)
        {
            return picked;
        }

        var scales = new double[goals];
        for (var k = 0; k < goals; k++)
        {
            scales[k] = 1.0 / plans.RangeOf(k);
        }

        var distances = new double[plans.Count];
        Array.Fill(distances, double.PositiveInfinity);
        for (int round = 0, furthest = 0; picked.Count < Math.Min(count, plans.Count); round++)
        {
            var next = round < goals ? plans.ExtremesOf(round).Best : furthest;
            if (picked.Contains(next))
            {
                continue;
            }

            picked.Add(next);
            distances[next] = -1;
            furthest = 0;
            for (var index = 0; index < plans.Count; index++)
            {
                distances[index] = Math.Min(distances[index], SquaredDistance(plans.PointAt(index), plans.PointAt(next), scales));
                furthest = distances[index] > distances[furthest] ? index : furthest;
            }
        }
        picked.Sort();
        return picked;
    }

    private static double SquaredDistance(ReadOnlySpan<long> a, ReadOnlySpan<long> b, double[] scales)
    {
        var sum = 0.0;
        for (var k = 0; k < a.Length; k++)
        {
            var difference = (a[k] - b[k]) * scales[k];
            sum += difference * difference;
        }
        return sum;
    }
}
