using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>MOHEDA's Algorithm 1: try inserting each absent item with a random repair, and make the insertion that gains most.</summary>
/// <remarks>No profit is negative, so a trial is dropped as soon as it falls below the best. That changes the time and not the odds.</remarks>
internal sealed class InsertionSearch(Knapsack knapsack, SeededRandom random)
{
    private readonly int[] allItems = [.. Enumerable.Range(0, knapsack.Items)];
    private readonly double[] profits = new double[knapsack.Items];
    private readonly int[] chosenItems = new int[knapsack.Items];
    private readonly int[] absentItems = new int[knapsack.Items];
    private readonly int[] bestDrops = new int[knapsack.Items];

    public void Improve(Candidate candidate, ReadOnlySpan<double> weights, int steps)
    {
        knapsack.Weigh(weights, profits);
        Span<int> chosen = default, absent = default;
        for (var (step, hasMoved) = (0, true); step < steps; step++)
        {
            if (hasMoved)
            {
                chosen = ItemPicker.Filter(candidate, chosen: true, allItems, chosenItems);
                absent = ItemPicker.Filter(candidate, chosen: false, allItems, absentItems);
            }
            hasMoved = TryStep(candidate, chosen, absent);
        }
    }

    private bool TryStep(Candidate candidate, Span<int> chosen, ReadOnlySpan<int> absent)
    {
        var (best, bestGain, bestCount) = (-1, 0.0, 0);
        foreach (var item in absent)
        {
            if (profits[item] <= bestGain)
            {
                continue;
            }

            var (gain, dropped, fits) = (profits[item], 0, candidate.HasRoomFor(item));
            while (!fits && dropped < chosen.Length && (gain -= profits[random.Draw(chosen, dropped)]) > bestGain)
            {
                candidate.Flip(chosen[dropped++]);
                fits = candidate.HasRoomFor(item);
            }
            if (fits)
            {
                (best, bestGain, bestCount) = (item, gain, dropped);
                chosen[..dropped].CopyTo(bestDrops);
            }
            FlipEach(candidate, chosen[..dropped]);
        }

        if (best >= 0)
        {
            candidate.Flip(best);
            FlipEach(candidate, bestDrops.AsSpan(0, bestCount));
        }
        return best >= 0;
    }

    private static void FlipEach(Candidate candidate, ReadOnlySpan<int> items)
    {
        foreach (var item in items)
        {
            candidate.Flip(item);
        }
    }
}
