namespace Packfront.Lab;

/// <summary>The five versions in HMOBEDA's paper.</summary>
public enum HmobedaVariant
{
    /// <summary>The local search's settings are nodes of the network, and crowding distance breaks ties.</summary>
    Standard,

    /// <summary>As the standard one, with HypE's hypervolume fitness breaking ties in survival.</summary>
    Hype,

    /// <summary>Fixed settings: 19 iterations, the commonest over all instances.</summary>
    F,

    /// <summary>Fixed settings: the commonest number of iterations on that instance.</summary>
    FInst,

    /// <summary>Fixed settings: 14 iterations, as I/F-Race tuned them.</summary>
    Irace,
}
