using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Packfront.Solving.Annealing;

/// <summary>A change of one column, and all that follows: broken rules are mended, and then the room made in others is used.</summary>
/// <remarks>It is an ejection chain, after Glover (1996). It starts where every rule holds, and ends there or must be undone.</remarks>
internal sealed class CompoundMove(Landscape landscape, Position position, Merit merit, SeededRandom random)
{
    /// <summary>Forced changes are not counted, so a chain of needs may be any length.</summary>
    private const int MostChoices = 16;

    private const int MostCandidates = 100;
    private const int MostPartners = 6;

    /// <summary>The most that a choice reckons for each rule it breaks or mends, beside a mean worth of 1.</summary>
    private const double RuleCost = 1;

    /// <summary>The search for a partner looks at no more entries than this, and passes over columns with longer naps.</summary>
    private const int MostSeen = 96;

    private const int LightNap = 2;

    private readonly long[] values = position.Values;
    private readonly long[] slacks = position.Slacks;
    private readonly List<(int Column, long Change)> changes = [];
    private readonly List<int> broken = [];
    private readonly List<int> loosened = [];

    /// <summary>The number of the link that last changed each column, negated if it went down.</summary>
    private readonly long[] marks = new long[landscape.Columns];

    /// <summary>The rule that last stopped each column, which is likely to stop it again.</summary>
    private readonly Entry[] blockers = new Entry[landscape.Columns];
    private long link;
    private long firstLink = 1;
    private int choices;

    /// <summary>What the changes so far have added to the merit.</summary>
    public double Gain { get; private set; }

    public ReadOnlySpan<(int Column, long Change)> Changes => CollectionsMarshal.AsSpan(changes);

    /// <summary>Forgets the changes, which stay made.</summary>
    public void Keep()
    {
        changes.Clear();
        (Gain, firstLink, choices) = (0, link + 1, 0);
    }

    public void Undo()
    {
        for (var at = changes.Count - 1; at >= 0; at--)
        {
            position.Shift(changes[at].Column, -changes[at].Change);
        }
        Keep();
    }

    /// <summary>Gives the helpers their best values, which a solution from a search for one goal alone may lack.</summary>
    public void SettleHelpers()
    {
        link++;
        for (var column = landscape.Program.DecisionColumns; column < landscape.Columns; column++)
        {
            Improve(column, merit.Worths[column] > 0 ? 1 : -1);
        }
        Keep();
    }

    /// <summary>Adds a link: one change and what follows from it. False if some rule is left broken.</summary>
    public bool TryChange(int column, long change)
    {
        link++;
        broken.Clear();
        loosened.Clear();
        Apply(column, change);
        for (var next = 0; next < broken.Count; next++)
        {
            while (slacks[broken[next]] < 0)
            {
                if (!TryMend(broken[next]))
                {
                    return false;
                }
            }
        }
        for (var next = 0; next < loosened.Count; next++)
        {
            UseRoom(loosened[next]);
        }
        return true;
    }

    /// <summary>Adds a link that evens out one of a column's budgets, from the best of a few columns that are awake.</summary>
    public bool TryPartner(int column, ReadOnlySpan<int> naps)
    {
        var budgets = landscape.BudgetsOf[column];
        var row = budgets[random.Below(budgets.Length)].Index;
        var entries = landscape.Rows[row];
        var (best, bestChange, bestScore) = (-1, 0L, double.NegativeInfinity);
        var ruleCost = RuleCost * random.NextDouble();
        var (at, wantsRoom) = (random.Below(entries.Length), slacks[row] < 0);
        for (int seen = 0, candidates = 0; seen < Math.Min(entries.Length, MostSeen) && candidates < MostPartners; seen++)
        {
            var (other, load) = entries[at = at + 1 == entries.Length ? 0 : at + 1];
            var change = load < 0 == wantsRoom ? 1 : -1;
            position.Steps++;
            if (naps[other] > LightNap || position.RoomOf(other, change > 0) == 0 || IsChanged(other))
            {
                continue;
            }

            candidates++;
            var score = merit.GainOf(other, change) + (ruleCost * position.RulesMendedBy(other, change));
            if (score > bestScore)
            {
                (best, bestChange, bestScore) = (other, change, score);
            }
        }
        return best >= 0 && TryChange(best, bestChange);
    }

    private bool IsChanged(int column) => Math.Abs(marks[column]) >= firstLink;

    private void Apply(int column, long change)
    {
        Gain += merit.GainOf(column, change);
        changes.Add((column, change));
        marks[column] = change > 0 ? link : -link;
        values[column] += change;
        foreach (var (row, load) in landscape.BudgetsOf[column])
        {
            slacks[row] -= load * change;
        }

        var rules = landscape.RulesOf[column];
        foreach (var (row, load) in rules)
        {
            var before = slacks[row];
            var after = slacks[row] = before - (load * change);
            if (after < 0 && before >= 0)
            {
                broken.Add(row);
            }
            else if (after > before && after > 0 && before < landscape.LargestLoads[row])
            {
                loosened.Add(row);
            }
        }
        position.Steps += 6 + (2 * rules.Length);
    }

    /// <summary>Changes one column of a broken rule: a helper if possible, as helpers follow decisions, or else the best.</summary>
    private bool TryMend(int row)
    {
        var entries = landscape.Rows[row];
        var (best, bestChange, bestScore) = (-1, 0L, double.NegativeInfinity);
        var ruleCost = entries.Length > 2 ? RuleCost * random.NextDouble() : 0;
        var at = entries.Length > MostCandidates && !landscape.IsHelper(entries[0].Index) ? random.Below(entries.Length) : 0;
        var candidates = 0;
        for (var seen = 0; seen < entries.Length && candidates < MostCandidates; seen++, at = at + 1 == entries.Length ? 0 : at + 1)
        {
            var column = entries[at].Index;
            var change = position.ChangeToMend(row, entries[at]);
            var isHelper = landscape.IsHelper(column);
            position.Steps += 2;
            if (change == 0 || (isHelper ? marks[column] == (change > 0 ? -link : link) : IsChanged(column)))
            {
                continue;
            }
            if (isHelper)
            {
                // Two helpers could push one another on for as long as their ranges last.
                choices += Math.Abs(marks[column]) == link ? 1 : 0;
                (best, bestChange) = (column, change);
                break;
            }

            candidates++;
            var score = entries.Length > 2 ? merit.GainOf(column, change) + (ruleCost * position.RulesMendedBy(column, change)) : 0;
            if (score > bestScore)
            {
                (best, bestChange, bestScore) = (column, change, score);
            }
        }

        choices += candidates > 1 ? 1 : 0;
        if (best < 0 || choices > MostChoices)
        {
            return false;
        }
        Apply(best, bestChange);
        return true;
    }

    /// <summary>Lets the columns of a rule take up its slack.</summary>
    private void UseRoom(int row)
    {
        foreach (var (column, load) in landscape.Rows[row])
        {
            if (slacks[row] == 0)
            {
                return;
            }

            position.Steps += 2;
            var sign = load > 0 ? 1 : -1;
            if (position.RoomOf(column, sign > 0) > 0 && !IsStillBlocked(column, sign) && !IsHeld(column, sign))
            {
                Improve(column, sign);
            }
        }
    }

    /// <summary>Moves a column as far as all rules allow, if that gains.</summary>
    private void Improve(int column, int sign)
    {
        var size = merit.GainOf(column, sign) > 0 ? FreeRoomOf(column, sign, position.RoomOf(column, sign > 0)) : 0;
        if (size == 1 || (size > 1 && merit.GainOf(column, sign * size) > 0))
        {
            Apply(column, sign * size);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsStillBlocked(int column, int sign) => blockers[column] is { Load: not 0 } rule && slacks[rule.Index] < rule.Load * sign;

    /// <summary>A decision changes once in a move. A helper may change again, but not so as to undo the move's start.</summary>
    private bool IsHeld(int column, int sign) =>
        landscape.IsHelper(column) ? column == changes[0].Column && sign != Math.Sign(changes[0].Change) : IsChanged(column);

    /// <summary>How much of a change the column's rules allow.</summary>
    private long FreeRoomOf(int column, int sign, long size)
    {
        foreach (var entry in landscape.RulesOf[column])
        {
            var (slack, load) = (slacks[entry.Index], entry.Load * sign);
            position.Steps++;
            if (slack < load)
            {
                blockers[column] = entry;
                return 0;
            }
            size = slack < load * size ? slack / load : size;
        }
        return size;
    }
}
