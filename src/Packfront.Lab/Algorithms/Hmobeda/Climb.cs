namespace Packfront.Lab;

/// <summary>The three settings of HMOBEDA's hill climbing.</summary>
/// <param name="Iterations">N_iter: the neighbours tried.</param>
/// <param name="Alternates">T_Fnbh: whether each iteration judges by one goal in turn, rather than by a weighted sum.</param>
/// <param name="OnlyInserts">T_nbh: whether a neighbour only adds an item, rather than swapping one.</param>
internal readonly record struct Climb(int Iterations, bool Alternates, bool OnlyInserts)
{
    /// <summary>The number of states of each setting as a node: 5 to 20 iterations, and two choices.</summary>
    public static readonly int[] States = [16, 2, 2];

    public static int Combinations => 16 * 2 * 2;

    /// <summary>From <see cref="Candidate.Genes"/>, whose digits are the nodes' states, the first lowest.</summary>
    public static Climb From(int genes) => new(5 + (genes % 16), genes / 16 % 2 == 1, genes / 32 == 1);
}
