namespace Packfront;

/// <summary>Which way a goal is better.</summary>
public enum Sense
{
    /// <summary>A larger total is better.</summary>
    Maximize,

    /// <summary>A smaller total is better.</summary>
    Minimize,
}
