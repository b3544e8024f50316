using Packfront.Lab.Operators;

namespace Packfront.Lab;

/// <summary>GRASPM: greedy randomised construction and local search, for each weight vector in turn.</summary>
/// <remarks>
/// Source: Vianna and Arroyo, "A GRASP algorithm for the multi-objective knapsack problem", 2004; a baseline of HEMH, whose paper gives
/// its parameters and only cites its steps. They follow its usual form. Departure: it cycles through the vectors until the budget ends,
/// which that paper does not say; a budget too small for one cycle leaves the last vectors out.
/// </remarks>
public sealed record Graspm : IPaperAlgorithm
{
    /// <inheritdoc/>
    public string Name => "graspm";

    /// <summary>The lattice of weight vectors; by default 149 to 249 for two goals, 23 for three and 11 for four.</summary>
    [Parameter("H: the divisions of the weight lattice", 1, ParameterAttribute.MostMembers)]
    public int? Divisions { get; init; }

    /// <summary>The share of the best items that construction chooses from.</summary>
    [Parameter("the share of items that construction draws from")]
    public double Alpha { get; init; } = 0.1;

    /// <inheritdoc cref="Hemh.Beta"/>
    [Parameter("the same share in local search")]
    public double Beta { get; init; } = 0.5;

    /// <inheritdoc/>
    public void Run(Trial trial)
    {
        trial.Knapsack.RequireProfits();
        var weights = WeightVectors.Lattice(trial.Knapsack, Divisions!.Value);
        var orders = Array.ConvertAll(weights, vector => RatioRepair.ByWeightedRatio(trial.Knapsack, vector));
        var (grasp, empty, solution) = (new Grasp(trial), trial.NewCandidate(), trial.NewCandidate());
        for (var i = 0; !trial.IsOver; i = (i + 1) % weights.Length)
        {
            solution.CopyFrom(empty);
            if (grasp.TryConstruct(solution, orders[i], Alpha))
            {
                grasp.Improve(solution, orders[i], weights[i], Beta);
            }
        }
    }

    IPaperAlgorithm IPaperAlgorithm.WithDefaults(Size size) => this with { Divisions = Divisions ?? HemhStudy.DivisionsFor(size) };

    long IPaperAlgorithm.BudgetFor(Size size) => HemhStudy.BudgetFor(size);
}
