using System.Numerics;

namespace Packfront.Indicators;

/// <summary>The hypervolume of up to three goals: down the third, keeping the staircase of the first two and its area.</summary>
/// <remarks>
/// Source: Beume, Fonseca, López-Ibáñez, Paquete and Vahrenhold (IEEE TEVC 13(5), 2009), which is optimal at O(n log n).
/// Departure: the staircase is a tree of bits over the ranks in the first goal, instead of a balanced tree.
/// </remarks>
internal sealed class StaircaseSweep
{
    /// <summary>By rank, widest first, between two sentinels: one of no height, and one of no width and endless height.</summary>
    private readonly double[] widths;
    private readonly double[] heights;

    /// <summary>For each rank on the staircase, the next one that is.</summary>
    private readonly int[] narrower;

    /// <summary>A bit for each rank on the staircase; then, level by level, one for each word below that has any.</summary>
    private readonly List<ulong[]> levels = [];

    private StaircaseSweep(int count)
    {
        (widths, heights, narrower) = (new double[count + 2], new double[count + 2], new int[count + 2]);
        (heights[^1], narrower[0]) = (double.PositiveInfinity, count + 1);
        for (var bits = count + 2; bits > 1; bits = levels[^1].Length)
        {
            levels.Add(new ulong[Bits.WordsFor(bits)]);
            levels[^1][0] = 1;
        }
    }

    /// <param name="points">Positive points, end to end.</param>
    /// <param name="goals">1, 2 or 3.</param>
    public static double VolumeOf(double[] points, int goals)
    {
        var count = points.Length / goals;
        double Side(int point, int k) => k < goals ? points[(point * goals) + k] : 1;
        var (sweep, rankOf) = (new StaircaseSweep(count), new int[count]);
        var widestFirst = Descending(points, goals, 0);
        for (var rank = 1; rank <= count; rank++)
        {
            var point = widestFirst[rank - 1];
            (rankOf[point], sweep.widths[rank], sweep.heights[rank]) = (rank, Side(point, 0), Side(point, 1));
        }

        var volume = 0.0;
        foreach (var point in goals == 3 ? Descending(points, goals, 2) : widestFirst)
        {
            volume += sweep.Add(rankOf[point]) * Side(point, 2);
        }
        return volume;
    }

    private static int[] Descending(double[] points, int goals, int k)
    {
        var (keys, order) = (new ulong[points.Length / goals], new int[points.Length / goals]);
        for (var point = 0; point < order.Length; point++)
        {
            (keys[point], order[point]) = (~BitConverter.DoubleToUInt64Bits(points[(point * goals) + k]), point);
        }
        Array.Sort(keys, order);
        return order;
    }

    /// <summary>Puts a point on the staircase, unless it is covered, and returns the area that it adds.</summary>
    private double Add(int rank)
    {
        var wider = Before(rank);
        if (heights[wider] >= heights[rank])
        {
            return 0;
        }

        var (area, floor, next) = (0.0, heights[wider], narrower[wider]);
        for (; heights[next] <= heights[rank]; next = narrower[next])
        {
            area += (widths[rank] - widths[next]) * (heights[next] - floor);
            floor = heights[next];
            Mark(next, isOn: false);
        }
        (narrower[wider], narrower[rank]) = (rank, next);
        Mark(rank, isOn: true);
        return area + ((widths[rank] - widths[next]) * (heights[rank] - floor));
    }

    private int Before(int rank)
    {
        var level = 0;
        for (; (levels[level][rank >> 6] & ((1UL << rank) - 1)) == 0; level++)
        {
            rank >>= 6;
        }

        rank = (rank & ~63) + BitOperations.Log2(levels[level][rank >> 6] & ((1UL << rank) - 1));
        while (--level >= 0)
        {
            rank = (rank * 64) + BitOperations.Log2(levels[level][rank]);
        }
        return rank;
    }

    private void Mark(int rank, bool isOn)
    {
        foreach (var level in levels)
        {
            ref var word = ref level[rank >> 6];
            word = isOn ? word | (1UL << rank) : word & ~(1UL << rank);
            (rank, isOn) = (rank >> 6, word != 0);
        }
    }
}
