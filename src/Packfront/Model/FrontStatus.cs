namespace Packfront;

/// <summary>What has been proven about a <see cref="Front"/>.</summary>
public enum FrontStatus
{
    /// <summary>Every non-dominated point is listed.</summary>
    Exact,

    /// <summary>Points may be missing; <see cref="Front.Tolerances"/> says by how much, where that is known.</summary>
    Approximate,

    /// <summary>No plan respects all the limits.</summary>
    Infeasible,
}
