using System.Numerics;

namespace Packfront.Lab.Operators;

/// <summary>Picks among a candidate's chosen, or unchosen, items.</summary>
internal static class ItemPicker
{
    /// <summary>One of them at random, or −1 if there is none.</summary>
    public static int Any(Candidate candidate, bool chosen, SeededRandom random)
    {
        var selection = candidate.Selection;
        var count = chosen ? Bits.Count(selection) : candidate.Knapsack.Items - Bits.Count(selection);
        if (count == 0)
        {
            return -1;
        }

        for (int word = 0, skip = random.Below(count); ; word++)
        {
            var bits = chosen ? selection[word] : ~selection[word];
            if (skip < BitOperations.PopCount(bits))
            {
                for (; skip > 0; skip--)
                {
                    bits &= bits - 1;
                }
                return (word * 64) + BitOperations.TrailingZeroCount(bits);
            }
            skip -= BitOperations.PopCount(bits);
        }
    }

    /// <summary>Writes those of the listed items that are chosen, or unchosen, in the list's order.</summary>
    public static Span<int> Filter(Candidate candidate, bool chosen, ReadOnlySpan<int> items, Span<int> into)
    {
        var (selection, count) = (candidate.Selection, 0);
        foreach (var item in items)
        {
            into[count] = item;
            count = unchecked(count + (Bits.Has(selection, item) == chosen ? 1 : 0));
        }
        return into[..count];
    }
}
