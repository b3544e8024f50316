using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Packfront.Solving.Listing;

/// <summary>Vector arithmetic on a selection's lanes, padded with zeros to a whole number of vectors: its <i>stride</i>.</summary>
/// <remarks>Only the first element of each operand is bounds-checked: every array of lanes is a multiple of the stride long.</remarks>
internal static class Lanes<T>
    where T : unmanaged, IBinaryInteger<T>
{
    public static int StrideFor(int lanes) => (lanes + Vector<T>.Count - 1) / Vector<T>.Count * Vector<T>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(ref T a, ref T b, ref T sum, int stride)
    {
        unchecked
        {
            nuint at = 0;
            do
            {
                (Vector.LoadUnsafe(ref a, at) + Vector.LoadUnsafe(ref b, at)).StoreUnsafe(ref sum, at);
                at += (nuint)Vector<T>.Count;
            }
            while (at < (nuint)stride);
        }
    }

    /// <summary>Adds into <paramref name="sum"/>, and says whether every lane reaches its floor. If not, the sum may be unfinished.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAdd(ref T a, ref T b, T[] floors, T[] sum)
    {
        unchecked
        {
            nuint at = 0;
            do
            {
                var lanes = Vector.LoadUnsafe(ref a, at) + Vector.LoadUnsafe(ref b, at);
                if (Vector.LessThanAny(lanes, Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(floors), at)))
                {
                    return false;
                }
                lanes.StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(sum), at);
                at += (nuint)Vector<T>.Count;
            }
            while (at < (nuint)sum.Length);
            return true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreEqual(ref T a, ref T b, int stride)
    {
        for (nuint at = 0; at < (nuint)stride; at += (nuint)Vector<T>.Count)
        {
            if (Vector.LoadUnsafe(ref a, at) != Vector.LoadUnsafe(ref b, at))
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>Widens <paramref name="least"/> and <paramref name="most"/> to include these lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Include(ref T lanes, ref T least, ref T most, int stride)
    {
        for (nuint at = 0; at < (nuint)stride; at += (nuint)Vector<T>.Count)
        {
            var values = Vector.LoadUnsafe(ref lanes, at);
            Vector.Min(values, Vector.LoadUnsafe(ref least, at)).StoreUnsafe(ref least, at);
            Vector.Max(values, Vector.LoadUnsafe(ref most, at)).StoreUnsafe(ref most, at);
        }
    }
}
