namespace Packfront;

/// <summary>What a <see cref="Rule"/> demands of its item.</summary>
public enum RuleKind
{
    /// <summary>The item is always chosen.</summary>
    Require,

    /// <summary>The item is never chosen.</summary>
    Exclude,

    /// <summary>The item may be chosen only if the other is.</summary>
    Needs,

    /// <summary>The item and the other are never both chosen.</summary>
    Conflicts,
}
