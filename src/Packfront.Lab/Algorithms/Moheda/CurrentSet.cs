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
    private readonly AlignedBuffer allScores = new(capacity);
    private readonly OrderStatistic statistic = new(capacity);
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
        var all = allScores.For(count);
        scalarizer.ScoreAll(weights, columns, all);
        all[count..].Fill(double.NegativeInfinity);

        // Copies of a point count once, so the best few may not be enough.
        for (var wanted = picked + 2; found < picked; wanted *= 4)
        {
            found = PickFrom(all, Math.Max(double.MinValue, statistic.Floor(all, wanted)));
            if (wanted >= count)
            {
                break;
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

    private int PickFrom(ReadOnlySpan<double> all, double floor)
    {
        var found = 0;
        foreach (var place in statistic.PlacesFrom(all, floor))
        {
            found = found < picked || all[place] > scores[^1] ? Insert(place, all[place], found) : found;
        }
        return found;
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
