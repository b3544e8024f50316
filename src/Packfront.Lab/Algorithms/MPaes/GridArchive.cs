using System.Runtime.InteropServices;
using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>PAES's archive: non-dominated plans up to a capacity, kept spread by a grid that adapts to their range.</summary>
/// <remarks>Source: Knowles and Corne, "Approximating the nondominated front using the Pareto Archived Evolution Strategy", 2000.</remarks>
/// <param name="knapsack">The problem.</param>
/// <param name="capacity">The most members.</param>
/// <param name="bisections">How often each goal's range is halved.</param>
/// <param name="random">Picks who leaves the most crowded cell.</param>
internal sealed class GridArchive(Knapsack knapsack, int capacity, int bisections, SeededRandom random)
{
    private readonly EliteSet set = new(knapsack);
    private readonly Box range = new(knapsack.Goals);
    private readonly Dictionary<ulong, int> crowds = new(capacity + 1);
    private readonly ulong[] cells = new ulong[capacity + 1];
    private bool isGridded;

    public Span<Candidate> Members => set.Members;

    /// <summary>Becomes the members of another archive that do not dominate a candidate, and the candidate.</summary>
    public void Refill(GridArchive source, Candidate candidate)
    {
        set.Clear();
        foreach (var member in source.Members)
        {
            if (!member.Covers(candidate) && !candidate.Covers(member))
            {
                set.Append(member);
            }
        }
        isGridded = false;
        if (set.Count == capacity)
        {
            RemoveFromMostCrowded();
        }
        Append(candidate);
    }

    /// <summary>Adds a candidate that no member covers. A full archive takes it only in place of one from a more crowded cell.</summary>
    public Standing Offer(Candidate candidate)
    {
        if (set.Covers(candidate))
        {
            return Standing.Covered;
        }

        var dominates = set.RemoveCoveredBy(candidate);
        isGridded &= !dominates;
        if (set.Count == capacity && CrowdAt(candidate) < MostCrowd())
        {
            RemoveFromMostCrowded();
        }
        if (set.Count < capacity)
        {
            Append(candidate);
        }
        return dominates ? Standing.Dominates : Standing.Level;
    }

    /// <summary>The members in a point's cell; none outside the grid.</summary>
    public int CrowdAt(Candidate candidate)
    {
        Regrid();
        return CellOf(candidate) is { } cell ? crowds.GetValueOrDefault(cell) : 0;
    }

    private void Append(Candidate candidate)
    {
        set.Append(candidate);
        isGridded = false;
    }

    private int MostCrowd()
    {
        Regrid();
        var most = 0;
        foreach (var crowd in crowds.Values)
        {
            most = Math.Max(most, crowd);
        }
        return most;
    }

    private void RemoveFromMostCrowded()
    {
        var (most, victim) = (MostCrowd(), 0);
        for (int index = 0, seen = 0; index < set.Count; index++)
        {
            victim = crowds[cells[index]] == most && random.Below(++seen) == 0 ? index : victim;
        }
        set.RemoveAt(victim);
        isGridded = false;
    }

    private void Regrid()
    {
        if (isGridded)
        {
            return;
        }

        range.Fit(Members);
        crowds.Clear();
        for (var index = 0; index < set.Count; index++)
        {
            cells[index] = CellOf(Members[index])!.Value;
            CollectionsMarshal.GetValueRefOrAddDefault(crowds, cells[index], out _)++;
        }
        isGridded = true;
    }

    /// <summary>The cell's coordinates as digits, wrapping where there are more cells than 64 bits can number.</summary>
    private ulong? CellOf(Candidate candidate)
    {
        var (cell, sides) = (0UL, 1 << bisections);
        var point = candidate.Point;
        for (var k = 0; k < point.Length; k++)
        {
            if (point[k] < range.Low[k] || point[k] > range.High[k])
            {
                return null;
            }
            var along = range.Range(k) > 0 ? Math.Min(sides - 1, (int)((point[k] - range.Low[k]) * sides / range.Range(k))) : 0;
            cell = unchecked((cell * (ulong)(sides + 1)) + (ulong)along);
        }
        return cell;
    }
}
