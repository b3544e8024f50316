using Packfront.Solving.Proof;

namespace Packfront.Indicators;

/// <summary>Volumes in any number of goals, as sums of one box for each corner that the points leave.</summary>
/// <remarks>
/// Source: Lacour, Klamroth and Fonseca, "A box decomposition algorithm to compute the hypervolume indicator" (Computers and
/// Operations Research 79, 2017). Departure: the points are taken in a random order and the corners are walked, never stored.
/// Cost: O(n^⌊goals/2⌋) corners at worst, and on usual fronts a few for each point in four goals. No volume is ever subtracted.
/// </remarks>
internal sealed class CornerBoxes : CornerWalk
{
    /// <summary>A wall for each goal, then the points shuffled; as bits, which order as positive doubles do.</summary>
    private readonly long[] points;
    private readonly int[] placeOf;
    private readonly long[] ceilings;
    private bool sumsCovered;
    private double sum;

    /// <param name="heights">Positive points, end to end.</param>
    /// <param name="goals">How many coordinates each has.</param>
    public CornerBoxes(double[] heights, int goals)
        : this(Shuffled(heights, goals, out var placeOf), placeOf, new long[goals])
    {
    }

    private CornerBoxes(long[] points, int[] placeOf, long[] ceilings)
        : base(points, ceilings)
    {
        this.points = points;
        this.placeOf = placeOf;
        this.ceilings = ceilings;
    }

    public CornerBoxes ForAnotherThread() => new(points, placeOf, new long[ceilings.Length]);

    public double Covered()
    {
        Array.Fill(ceilings, long.MaxValue);
        sumsCovered = true;
        return Sum(without: -1);
    }

    /// <summary>The volume below one point that no other covers.</summary>
    public double CoveredOnlyBy(int point)
    {
        Array.Copy(points, placeOf[point] * ceilings.Length, ceilings, 0, ceilings.Length);
        sumsCovered = false;
        return Sum(without: placeOf[point]);
    }

    /// <summary>The corners' boxes tile what is not covered. Turned to face the other way in the first goal, they tile what is.</summary>
    protected override void Visit()
    {
        var (goals, volume) = (ceilings.Length, 1.0);
        for (var k = 0; k < goals && volume > 0; k++)
        {
            var (bottom, top) = (points[(Supports[k] * goals) + k], ceilings[k]);
            for (var earlier = 0; earlier < k; earlier++)
            {
                top = Math.Min(top, points[(Supports[earlier] * goals) + k]);
            }
            (bottom, top) = sumsCovered && k == 0 ? (0, bottom) : (bottom, top);
            volume *= BitConverter.Int64BitsToDouble(top) - BitConverter.Int64BitsToDouble(bottom);
        }
        sum += volume;
    }

    private static long[] Shuffled(double[] heights, int goals, out int[] placeOf)
    {
        var shuffled = new long[(goals * goals) + heights.Length];
        placeOf = [.. Enumerable.Range(goals, heights.Length / goals)];
        new SeededRandom(1).Shuffle(placeOf);
        for (var at = 0; at < goals * goals; at++)
        {
            shuffled[at] = at / goals == at % goals ? 0 : long.MaxValue;
        }
        for (var at = 0; at < heights.Length; at++)
        {
            shuffled[(placeOf[at / goals] * goals) + (at % goals)] = BitConverter.DoubleToInt64Bits(heights[at]);
        }
        return shuffled;
    }

    private double Sum(int without)
    {
        var above = PointsAbove(placeOf.Length);
        var count = 0;
        for (var place = ceilings.Length; place < ceilings.Length + placeOf.Length; place++)
        {
            above[count] = place;
            count += place == without ? 0 : 1;
        }
        for (var k = 0; k < ceilings.Length; k++)
        {
            Supports[k] = k;
        }
        sum = 0;
        Split(0, count);
        return sum;
    }
}
