namespace Packfront.Lab.Studies;

/// <summary>The hypervolume of all the plans that a run had evaluated by some point, whether or not it kept them.</summary>
internal sealed record Checkpoint(long Evaluations, double Hypervolume);
