using System.Runtime.CompilerServices;
using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>MOHEDA's Algorithm 1: try inserting each absent item with a random repair, and make the insertion that gains most.</summary>
/// <remarks>
/// No profit is negative, so a trial is given up as soon as it falls below the best, and nearly all do at their first or second drop.
/// Those two are drawn ahead, in loops with hardly a branch. That changes the time and not the odds.
/// </remarks>
internal sealed class InsertionSearch(Knapsack knapsack, SeededRandom random)
{
    private readonly double[] profits = new double[knapsack.Items];

    /// <summary>The chosen items, then the absent ones.</summary>
    private readonly int[] items = new int[knapsack.Items];
    private readonly (int Item, int FirstDrop)[] hopefuls = new (int, int)[knapsack.Items];
    private readonly List<int> drops = [];
    private readonly List<int> bestMove = [];
    private int chosen;
    private double bestGain;

    public void Improve(Candidate candidate, ReadOnlySpan<double> weights, int steps)
    {
        knapsack.Weigh(weights, profits);
        Partition(candidate);
        for (var step = 0; step < steps; step++)
        {
            // After a step that changed nothing, there is still no item that gains without a repair.
            var hasMoved = step == 0 || bestMove.Count > 0;
            bestMove.Clear();
            bestGain = 0;
            if (hasMoved)
            {
                TryThoseThatFit(candidate);
            }
            TryThoseThatNeedRepair(candidate);
            foreach (var item in bestMove)
            {
                candidate.Flip(item);
                var (place, border) = (Array.IndexOf(items, item), candidate.Contains(item) ? chosen++ : --chosen);
                (items[place], items[border]) = (items[border], items[place]);
            }
        }
    }

    private void Partition(Candidate candidate)
    {
        var (order, selection, front) = (items, candidate.Selection, 0);
        for (var item = 0; item < order.Length; item++)
        {
            order[item] = order[front];
            order[front] = item;
            front = unchecked(front + (int)((selection[item >> 6] >> item) & 1));
        }
        chosen = front;
    }

    private void TryThoseThatFit(Candidate candidate)
    {
        foreach (var item in items.AsSpan(chosen))
        {
            if (candidate.HasRoomFor(item) && profits[item] > bestGain)
            {
                drops.Clear();
                Keep(item, profits[item]);
            }
        }
    }

    private void TryThoseThatNeedRepair(Candidate candidate)
    {
        var (order, values, count) = (items, profits, chosen);
        foreach (var (item, first) in hopefuls.AsSpan(0, count == 0 ? 0 : DrawFirstDrops()))
        {
            var other = random.Below(count - 1);
            var second = count == 1 ? first : unchecked(other + Unsafe.BitCast<bool, byte>(other >= first));
            var needsSecond = Unsafe.BitCast<bool, byte>(!candidate.HasRoomFor(item, order[first]));
            if (values[item] - values[order[first]] - (needsSecond * values[order[second]]) > bestGain)
            {
                Try(candidate, item, order[first], order[second]);
            }
        }
    }

    /// <summary>Lists the absent items that would still beat the best after their first drop, with its place.</summary>
    private int DrawFirstDrops()
    {
        var (order, values, list, least, count) = (items, profits, hopefuls, bestGain, 0);
        var (bits, bound) = (0UL, (ulong)chosen);
        for (var place = chosen; place < order.Length; place++)
        {
            unchecked
            {
                // Half a word is chance enough for one draw.
                bits = ((place - (int)bound) & 1) == 0 ? random.NextBits() : bits >> 32;
                var first = (int)(((uint)bits * bound) >> 32);
                list[count] = (order[place], first);
                count += Unsafe.BitCast<bool, byte>(values[order[place]] - values[order[first]] > least);
            }
        }
        return count;
    }

    private void Try(Candidate candidate, int item, int first, int second)
    {
        var gain = profits[item];
        drops.Clear();
        while (gain > bestGain && drops.Count < chosen && !candidate.HasRoomFor(item))
        {
            drops.Add(drops.Count switch { 0 => first, 1 => second, _ => ItemPicker.Any(candidate, chosen: true, random) });
            candidate.Flip(drops[^1]);
            gain -= profits[drops[^1]];
        }
        if (gain > bestGain && candidate.HasRoomFor(item))
        {
            Keep(item, gain);
        }
        foreach (var dropped in drops)
        {
            candidate.Flip(dropped);
        }
    }

    private void Keep(int item, double gain)
    {
        bestGain = gain;
        bestMove.Clear();
        bestMove.Add(item);
        bestMove.AddRange(drops);
    }
}
