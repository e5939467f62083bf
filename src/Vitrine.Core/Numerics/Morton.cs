namespace Vitrine.Numerics;

/// <summary>The Z-order curve: any aligned run of 2ⁿ consecutive indices covers a square or half of one.</summary>
internal static class Morton
{
    public static (int X, int Y) Cell(int index) => (EvenBits(index), EvenBits(index >> 1));

    private static int EvenBits(int bits)
    {
        int packed = 0;
        for (int bit = 0; bits != 0; bit++, bits >>= 2)
            packed |= (bits & 1) << bit;

        return packed;
    }
}
