using System.Numerics;
using System.Runtime.Intrinsics;
using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>MOGLS's current set: a queue of the latest solutions, from which the best few under any weights are picked.</summary>
internal sealed class CurrentSet(Knapsack knapsack, int capacity, int picked, Scalarizer scalarizer)
{
    private const int Width = 4;

    private readonly Candidate?[] queue = new Candidate?[capacity];
    private readonly double[][] columns = [.. Enumerable.Range(0, knapsack.Goals).Select(_ => new double[capacity + Width])];
    private readonly Candidate[] best = new Candidate[picked];
    private readonly int[] places = new int[picked];
    private readonly double[] scores = new double[picked];
    private long added;

    /// <summary>The oldest solution leaves a full queue.</summary>
    public void AddUnlessAmong(ReadOnlySpan<Candidate> known, Candidate solution)
    {
        if (HasPointOf(known, solution))
        {
            return;
        }

        var place = (int)(added++ % capacity);
        (queue[place] ??= new Candidate(knapsack)).CopyFrom(solution);
        for (var k = 0; k < columns.Length; k++)
        {
            columns[k][place] = solution.Point[k];
        }
    }

    /// <summary>The best solutions with different points, best first.</summary>
    public ReadOnlySpan<Candidate> BestUnder(ReadOnlySpan<double> weights)
    {
        var (count, found) = ((int)Math.Min(added, capacity), 0);
        var threshold = Vector256.Create(double.NegativeInfinity);

        // Newest first: they tend to be the best, which leaves few of the others to insert.
        var (blocks, newest) = ((count + Width - 1) / Width, (int)((added - 1) % capacity) / Width);
        for (var age = 0; age < blocks; age++)
        {
            var first = Width * (age <= newest ? newest - age : newest - age + blocks);
            var four = scalarizer.Scores(weights, columns, first);
            for (var lanes = Vector256.GreaterThan(four, threshold).ExtractMostSignificantBits(); lanes != 0; lanes &= lanes - 1)
            {
                if (BitOperations.TrailingZeroCount(lanes) is var lane && first + lane < count && four[lane] > threshold[0])
                {
                    found = Insert(first + lane, four[lane], found);
                    threshold = found == picked ? Vector256.Create(scores[^1]) : threshold;
                }
            }
        }
        for (var rank = 0; rank < found; rank++)
        {
            best[rank] = queue[places[rank]]!;
        }
        return best.AsSpan(0, found);
    }

    private static bool HasPointOf(ReadOnlySpan<Candidate> known, Candidate solution)
    {
        foreach (var other in known)
        {
            if (other.Covers(solution) && solution.Covers(other))
            {
                return true;
            }
        }
        return false;
    }

    private int Insert(int place, double score, int found)
    {
        var rank = found;
        while (rank > 0 && scores[rank - 1] < score)
        {
            rank--;
        }
        for (var tied = rank - 1; tied >= 0 && scores[tied] == score; tied--)
        {
            if (HasPointOf([queue[places[tied]]!], queue[place]!))
            {
                return found;
            }
        }

        found = Math.Min(found + 1, picked);
        for (var later = found - 1; later > rank; later--)
        {
            (places[later], scores[later]) = (places[later - 1], scores[later - 1]);
        }
        (places[rank], scores[rank]) = (place, score);
        return found;
    }
}
