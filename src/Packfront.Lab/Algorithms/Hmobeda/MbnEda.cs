namespace Packfront.Lab;

/// <summary>MBN-EDA for bits: a Bayesian network over goals and items, with no local search.</summary>
/// <remarks>
/// Source: Karshenas, Santana, Bielza and Larrañaga (IEEE TEVC, 2014), as a baseline of HMOBEDA. This is an approximation: the original
/// learns a Gaussian network over real variables, and HMOBEDA's paper does not describe the binary form that it ran. Here it is
/// <see cref="Hmobeda"/>'s survival, selection, network and sampling, which that paper says has the same parents, with the same departures.
/// </remarks>
public sealed record MbnEda : IPaperAlgorithm
{
    /// <inheritdoc/>
    public string Name => "mbn-eda";

    /// <inheritdoc cref="Hmobeda.Population"/>
    [Parameter("N: the population size", 2, ParameterAttribute.MostMembers)]
    public int Population { get; init; } = HmobedaStudy.Population;

    /// <inheritdoc cref="Hmobeda.Selected"/>
    [Parameter("N_PGM: the members learnt from", 1, ParameterAttribute.MostMembers)]
    public int? Selected { get; init; }

    /// <inheritdoc cref="Hmobeda.Sampled"/>
    [Parameter("N_smp: the children of a generation", 1, 10 * ParameterAttribute.MostMembers)]
    public int? Sampled { get; init; }

    /// <inheritdoc cref="Hmobeda.States"/>
    [Parameter("sd_r: the states of each goal", 2, 1000)]
    public int States { get; init; } = 10;

    /// <inheritdoc cref="Hmobeda.StateScale"/>
    [Parameter("the span that the states divide")]
    public StateScale StateScale { get; init; }

    /// <inheritdoc cref="Hmobeda.Evidence"/>
    [Parameter("the goals' states when sampling")]
    public Evidence Evidence { get; init; }

    /// <inheritdoc/>
    public void Run(Trial trial) =>
        new NetworkLoop(trial, new PlanModel(trial.Knapsack, Selected!.Value, States, StateScale, []), Population, Selected.Value, Sampled!.Value, Evidence).Run();

    IPaperAlgorithm IPaperAlgorithm.WithDefaults(Size size) =>
        this with { Selected = Selected ?? Population / 2, Sampled = Sampled ?? (int)Math.Clamp(10L * Population, 0, int.MaxValue) };

    long IPaperAlgorithm.BudgetFor(Size size) => HmobedaStudy.Budget;
}
