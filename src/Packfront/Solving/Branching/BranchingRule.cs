using Packfront.Solving.Branching.Simplex;

namespace Packfront.Solving.Branching;

/// <summary>Chooses the column to branch on: by pseudo-costs, and by trying both sides where those are not yet reliable.</summary>
/// <remarks>
/// Source: Achterberg, Koch and Martin, "Branching rules revisited", Operations Research Letters 33(1), 2005.
/// Departure: the best few estimates are corrected by the loss of the first pivot, which a tableau gives cheaply.
/// </remarks>
internal sealed class BranchingRule(PseudoCosts costs, Scratch scratch)
{
    private const double Integrality = 1e-6;

    /// <summary>A column's pseudo-costs are trusted after so many observations on each side.</summary>
    private const int Reliable = 2;

    private const int MostTrials = 8;
    private const int TrialPivots = 12;
    private const int MostCorrected = 10;

    private readonly TableauSimplex trialSimplex = new(scratch);
    private readonly List<Candidate> candidates = [];

    /// <summary>Halves the first free column, for a node whose relaxation is no guide.</summary>
    public static Branch Blind(Domain domain)
    {
        var column = 0;
        while (domain.Bounds[column].Width == 0)
        {
            column++;
        }
        var (lower, upper) = domain.Bounds[column];
        return new Branch(column, ((lower + upper) / 2) + 0.5, IsUp: true, Objective: double.NaN);
    }

    /// <summary>Returns the side to search first, or null if the relaxation's solution is whole.</summary>
    public Branch? Choose(Node node)
    {
        var tableau = node.Relaxation.Tableau;
        FindCandidates(node);
        if (candidates.Count == 0)
        {
            return null;
        }
        if (candidates.Count > 1)
        {
            Refine(node);
        }

        var best = candidates[0];
        foreach (var candidate in candidates)
        {
            best = candidate.Score > best.Score ? candidate : best;
        }
        return new Branch(tableau.Basic[best.Row].Id, best.Value, IsUp: best.Up <= best.Down, tableau.Objective);
    }

    /// <summary>Learns from a solved child.</summary>
    public void Observe(Subprogram program, Branch branch, double objective)
    {
        if (branch.Objective > 0 && branch.Distance > Integrality)
        {
            var loss = Math.Clamp(branch.Objective - objective, 0, Math.Min(1, 2 * branch.Objective));
            costs.Observe(program.Sources[branch.Column], branch.IsUp, loss / branch.Distance);
        }
    }

    private void FindCandidates(Node node)
    {
        var (domain, tableau) = (node.Domain, node.Relaxation.Tableau);
        var objective = Math.Max(tableau.Objective, Tableau.Tolerance);
        candidates.Clear();
        for (var row = 0; row < tableau.Height; row++)
        {
            var column = tableau.Basic[row].Id;
            var value = column < 0 ? 0 : tableau.Basic[row].Value * domain.Program.Upper[column];
            var fraction = value - Math.Floor(value);
            if (fraction is > Integrality and < 1 - Integrality
                && value > domain.Bounds[column].Lower
                && value < domain.Bounds[column].Upper)
            {
                var down = fraction * costs.CostOf(domain.Program.Sources[column], isUp: false);
                var up = (1 - fraction) * costs.CostOf(domain.Program.Sources[column], isUp: true);
                candidates.Add(new Candidate(row, value, down, up, objective));
            }
        }
    }

    private void Refine(Node node)
    {
        var (program, tableau) = (node.Domain.Program, node.Relaxation.Tableau);
        if (candidates.Count > MostCorrected)
        {
            candidates.Sort(static (a, b) => b.Score.CompareTo(a.Score));
        }
        for (int index = 0, trials = 0; index < candidates.Count; index++)
        {
            var candidate = candidates[index];
            var column = tableau.Basic[candidate.Row].Id;
            if (trials < MostTrials && costs.Observations(program.Sources[column]) < Reliable)
            {
                trials++;
                candidates[index] = candidate with { Down = Try(node, candidate, isUp: false), Up = Try(node, candidate, isUp: true) };
            }
            else if (index < MostCorrected)
            {
                var fraction = candidate.Value - Math.Floor(candidate.Value);
                var down = node.Relaxation.Simplex.Penalty(candidate.Row, -fraction / program.Upper[column]);
                var up = node.Relaxation.Simplex.Penalty(candidate.Row, (1 - fraction) / program.Upper[column]);
                candidates[index] = candidate with { Down = Corrected(candidate.Down, down), Up = Corrected(candidate.Up, up) };
            }
        }
    }

    /// <summary>A loss that is certain, and half of what an estimate adds to it.</summary>
    private static double Corrected(double estimate, double certain) => certain + (Math.Max(0, estimate - certain) / 2);

    /// <summary>What a few pivots lose on one side.</summary>
    private double Try(Node node, Candidate candidate, bool isUp)
    {
        trialSimplex.CopyFrom(node.Relaxation.Simplex);
        var trial = trialSimplex.Tableau;
        ref var variable = ref trial.Basic[candidate.Row];
        var branch = new Branch(variable.Id, candidate.Value, isUp, trial.Objective);
        var bound = (Math.Floor(candidate.Value) + (isUp ? 1 : 0)) / node.Domain.Program.Upper[variable.Id];
        (variable.Lower, variable.Upper) = isUp ? (bound, variable.Upper) : (variable.Lower, bound);

        var objective = trialSimplex.Solve(TrialPivots, cutoff: 0) == SimplexOutcome.Infeasible ? -branch.Objective : trial.Objective;
        Observe(node.Domain.Program, branch, objective);
        return branch.Objective - objective;
    }

    /// <summary>A fractional column, with what each side is expected to lose of the objective.</summary>
    private readonly record struct Candidate(int Row, double Value, double Down, double Up, double Objective)
    {
        public double Score => Worth(Down) * Worth(Up);

        /// <summary>
        /// A side that loses far more than the objective is pruned no sooner. One that loses nothing must not zero the score.
        /// </summary>
        private double Worth(double loss) => Math.Min(loss, 2 * Objective) + (0.001 * Math.Min(Objective, 0.01));
    }
}
