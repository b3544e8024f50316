using Packfront.Solving.Branching.Simplex;

namespace Packfront.Solving.Branching;

/// <summary>
/// A part of the search: bounds on the columns, and the corners that plans within them may reach. It holds all its own state.
/// </summary>
internal sealed class Node
{
    /// <summary>The simplex pauses after so many pivots, so that a long solve can be stopped or set aside.</summary>
    public const int PivotsAtATime = 50;

    private readonly Scratch scratch;
    private readonly long[] lowest;
    private readonly long[] reach;

    public Node(int goals, Scratch scratch)
    {
        this.scratch = scratch;
        (lowest, reach) = (new long[goals], new long[goals]);
        Domain = new Domain(scratch);
        Relaxation = new Relaxation(Domain, scratch);
        Corners = new NodeCorners(goals, scratch);
        Target = new long[goals];
    }

    public Domain Domain { get; }

    public Relaxation Relaxation { get; }

    public NodeCorners Corners { get; }

    /// <summary>The corner at which the relaxation aims.</summary>
    public long[] Target { get; }

    /// <summary>False if the relaxation must be built afresh.</summary>
    public bool HasRelaxation { get; set; }

    /// <summary>How many of the points found so far its corners have taken in.</summary>
    public int PointsSeen { get; set; }

    /// <summary>The branching that made it, until the node is first solved.</summary>
    public Branch? Origin { get; set; }

    /// <summary>How often cuts have been sought since the last branching.</summary>
    public int CutRounds { get; set; }

    public long Bytes => Domain.Bytes + Relaxation.Simplex.Bytes;

    /// <summary>A simplex that takes more pivots than this is going round in circles.</summary>
    public long MostPivots => 2_000 + (20L * (Domain.Program.Columns + Domain.Program.Rows.Length));

    /// <summary>Takes some pivots towards the target.</summary>
    public SimplexOutcome Solve(Wave wave, double cutoff)
    {
        if (!HasRelaxation)
        {
            Relaxation.Reset(wave.Direction);
            HasRelaxation = true;
        }
        Relaxation.AimAt(Target, wave);
        return Relaxation.Solve(PivotsAtATime, cutoff);
    }

    /// <summary>Raises the corners above the points found since the node was made. False if none is left.</summary>
    public bool TakeIn(Finds finds, Search search)
    {
        if (PointsSeen == finds.Count)
        {
            return true;
        }

        var isTargetCovered = false;
        Corners.Lowest(lowest);
        scratch.Steps += 4L * (finds.Count - PointsSeen);
        for (var count = finds.Count; PointsSeen < count; PointsSeen++)
        {
            var point = finds[PointsSeen];
            for (var goal = 0; goal < reach.Length; goal++)
            {
                reach[goal] = search.Wave.Lattice.RoundUp(goal, point[goal] + search.Tolerances[goal] + 1) - 1;
            }
            isTargetCovered |= Integers.IsAtOrBelow(lowest, reach)
                && Corners.Cover(reach, search.Wave.Ceilings)
                && Integers.IsAtOrBelow(Target, reach);
        }
        if (isTargetCovered && Corners.Count > 0)
        {
            // What the branching cost can be told only at the parent's target.
            Origin = null;
            AimNearTarget(search.Wave);
        }
        return Corners.Count > 0;
    }

    /// <summary>Makes the corner nearest to the target the new target.</summary>
    public void AimNearTarget(Wave wave)
    {
        var (nearest, least) = (0, double.PositiveInfinity);
        for (var index = 0; index < Corners.Count; index++)
        {
            var distance = 0.0;
            for (var goal = 0; goal < Target.Length; goal++)
            {
                distance += Math.Abs(Corners[index][goal] - Target[goal]) / wave.Direction[goal];
            }
            (nearest, least) = distance < least ? (index, distance) : (nearest, least);
        }
        Corners[nearest].CopyTo(Target);
    }

    public void CopyFrom(Node other, bool withRelaxation)
    {
        Domain.CopyFrom(other.Domain);
        Corners.CopyFrom(other.Corners);
        other.Target.CopyTo(Target, 0);
        (PointsSeen, Origin, CutRounds) = (other.PointsSeen, other.Origin, other.CutRounds);
        HasRelaxation = withRelaxation && other.HasRelaxation;
        if (HasRelaxation)
        {
            Relaxation.CopyFrom(other.Relaxation);
        }
    }
}
