using Packfront.Lab.Statistics;

namespace Packfront.Lab.Tuning;

/// <summary>What tuning brought, on blocks that no race saw.</summary>
/// <param name="Share">The winner's mean lead in hypervolume, as a share of the untuned algorithm's.</param>
/// <param name="Test">The signed-rank test of that lead.</param>
/// <param name="Runs">The runs that it all took.</param>
internal sealed record Gain(double Share, TestResult Test, int Runs);
