using Packfront.Solving.Branching.Simplex;

namespace Packfront.Solving.Branching;

/// <summary>A depth-first branch and bound that can pause after any few pivots, and give nodes away.</summary>
/// <remarks>One tree serves many corners. Each relaxation aims at one of them, and its certificate prunes them all.</remarks>
internal sealed class Tree(int goals, Scratch scratch, Finds finds, PseudoCosts costs, long mostBytes)
{
    /// <summary>Just below zero, since the objective is a little off.</summary>
    private const double Cutoff = -4e-8;

    private const int CutRoundsPerNode = 2;

    private readonly List<Node> open = [];
    private readonly Stack<Node> spare = [];
    private readonly BranchingRule rule = new(costs, scratch);
    private readonly Certificate bound = new(goals, scratch);
    private readonly CornerDivider divider = new(goals, scratch);
    private readonly RoundingCuts cutter = new(scratch);
    private Search search = null!;

    // About the visit to the last open node.
    private bool isVisiting;
    private int doubts;
    private long pivots;

    public int OpenNodes => open.Count;

    public long Bytes => open.Sum(node => node.Bytes) + spare.Sum(node => node.Bytes);

    /// <summary>An open node can do without its tableau, but not without its bounds.</summary>
    public bool IsOutOfMemory => open.Count > 0 && open.Count * open[0].Domain.Bytes > mostBytes;

    /// <summary>Starts a search of a root's corners, from a bound that holds on its domain. The tree must be idle.</summary>
    public void Begin(Node root, Certificate rootBound, Search begun)
    {
        var (deepest, depth) = root.Corners.KeepWithin(rootBound);
        if (deepest < 0)
        {
            return;
        }

        var node = Begin(begun);
        node.CopyFrom(root, withRelaxation: false);
        rootBound.Narrow(node.Domain, depth);
        if (!node.Domain.Propagate())
        {
            Close();
        }
        else if (Restriction.Pays(node.Domain))
        {
            node.Domain.Reset(Restriction.Of(node.Domain, scratch));
        }
        else if (root.HasRelaxation)
        {
            node.Relaxation.CopyFrom(root.Relaxation);
            node.HasRelaxation = true;
        }
    }

    /// <summary>Takes the other's oldest open node, which is the largest. The tree must be idle.</summary>
    public void StealFrom(Tree other)
    {
        Begin(other.search).CopyFrom(other.open[0], withRelaxation: true);
        other.Release(other.open[0]);
        other.open.RemoveAt(0);
    }

    /// <summary>Takes a few pivots, or a decision, at the last open node.</summary>
    public void Step()
    {
        var before = scratch.Steps;
        Step(open[^1]);
        search.Charge(scratch.Steps - before);
    }

    /// <summary>Call it before the finds are shared, which gives this tree's own other numbers.</summary>
    public void ForgetOwnFinds() => open.ForEach(node => node.PointsSeen = Math.Min(node.PointsSeen, finds.SharedCount));

    private Node Begin(Search begun)
    {
        search = begun;
        isVisiting = false;
        open.Add(NewNode());
        return open[0];
    }

    private void Step(Node node)
    {
        if (!(isVisiting || Enter(node)) || !node.TakeIn(finds, search))
        {
            Close();
            return;
        }
        if (node.Domain.FreeColumns == 0)
        {
            Rounding.TryRecord(node, finds, scratch);
            Close();
            return;
        }

        var outcome = node.Solve(search.Wave, cutoff: doubts == 0 ? Cutoff : double.NegativeInfinity);
        if (outcome != SimplexOutcome.Unfinished)
        {
            Judge(node, outcome);
        }
        else if ((pivots += Node.PivotsAtATime) > node.MostPivots)
        {
            Doubt(node);
        }
    }

    /// <summary>Applies the branching that made the node. False if that leaves nothing.</summary>
    private bool Enter(Node node)
    {
        (isVisiting, doubts, pivots) = (true, 0, 0);
        divider.Reset();
        node.Origin?.Apply(node.Domain);
        if (!node.Domain.Propagate())
        {
            Learn(node, double.NegativeInfinity);
            return false;
        }
        if (node.HasRelaxation)
        {
            node.Relaxation.FollowDomain();
        }
        return true;
    }

    /// <summary>Acts on a solved relaxation, as far as its certificate bears it out.</summary>
    private void Judge(Node node, SimplexOutcome outcome)
    {
        Learn(node, outcome == SimplexOutcome.Infeasible ? double.NegativeInfinity : node.Relaxation.Tableau.Objective);
        bound.Derive(node.Domain, node.Relaxation, outcome, search.Wave.Sizes);
        var (deepest, depth) = node.Corners.KeepWithin(bound);
        if (deepest < 0)
        {
            Close();
        }
        else if (bound.DepthOf(node.Target) < 0)
        {
            node.Corners[deepest].CopyTo(node.Target);
            Narrow(node, depth);
        }
        else if (outcome != SimplexOutcome.Optimal)
        {
            Doubt(node);
        }
        else if (Narrow(node, depth) && !divider.AimsAgain(node, bound, deepest, search.Wave))
        {
            Divide(node);
        }
    }

    private void Learn(Node node, double objective)
    {
        if (node.Origin is { } branch)
        {
            rule.Observe(node.Domain.Program, branch, objective);
            node.Origin = null;
        }
    }

    /// <summary>
    /// The simplex was not borne out. It gets two more tries, the last from a new tableau; then the search goes on without it.
    /// </summary>
    private void Doubt(Node node)
    {
        pivots = 0;
        node.HasRelaxation = ++doubts == 1;
        if (doubts > 2)
        {
            BranchOn(node, BranchingRule.Blind(node.Domain));
        }
    }

    /// <summary>Fixes columns by their reduced costs. False if the node is then closed, or must be solved again.</summary>
    private bool Narrow(Node node, long depth)
    {
        if (!bound.Narrow(node.Domain, depth))
        {
            return true;
        }
        if (!node.Domain.Propagate())
        {
            Close();
            return false;
        }
        node.Relaxation.FollowDomain();
        return node.Domain.FreeColumns > 0
            && node.Relaxation.Simplex.Solve(mostPivots: 0, double.NegativeInfinity) == SimplexOutcome.Optimal;
    }

    /// <summary>Goes on from a node whose relaxation reaches its target.</summary>
    private void Divide(Node node)
    {
        if (Rounding.TryRecordEdge(node, finds, scratch) || TryCut(node))
        {
            return;
        }

        node.Relaxation.Shrink();
        if (divider.TryDivide(node, bound, search.Wave) is { } rest)
        {
            var other = Fork(node);
            other.Corners.CopyFrom(rest);
            other.AimNearTarget(search.Wave);
        }
        else if (rule.Choose(node) is { } branch)
        {
            BranchOn(node, branch);
        }
        else if (!Rounding.TryRecord(node, finds, scratch))
        {
            BranchOn(node, BranchingRule.Blind(node.Domain));
        }
    }

    /// <summary>Tightens the relaxation. True if the node is to be entered again.</summary>
    private bool TryCut(Node node)
    {
        if (node.Relaxation.IsSparse || node.CutRounds++ >= CutRoundsPerNode || cutter.For(node) is not { Count: > 0 } cuts)
        {
            return false;
        }
        node.Domain.AddRows(cuts);
        node.Relaxation.ExpectRows();
        isVisiting = false;
        return true;
    }

    private void BranchOn(Node node, Branch branch)
    {
        node.CutRounds = 0;
        Fork(node).Origin = branch with { IsUp = !branch.IsUp };
        node.Origin = branch;
    }

    /// <summary>Puts a copy of the node just before it, and leaves the node to be entered again.</summary>
    private Node Fork(Node node)
    {
        var other = NewNode();
        other.CopyFrom(node, withRelaxation: node.Relaxation.Tableau.Bytes * open.Count < mostBytes);
        open.Insert(open.Count - 1, other);
        isVisiting = false;
        return other;
    }

    private void Close()
    {
        Release(open[^1]);
        open.RemoveAt(open.Count - 1);
        isVisiting = false;
    }

    private Node NewNode() => spare.TryPop(out var node) ? node : new Node(goals, scratch);

    /// <summary>Keeps a node's memory for another, while there is room.</summary>
    private void Release(Node node)
    {
        if (node.Bytes * (open.Count + spare.Count) < mostBytes)
        {
            spare.Push(node);
        }
    }
}
