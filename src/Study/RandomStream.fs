namespace Untruncate.Study

open System
open System.Numerics

/// The generator xoshiro256++ of Blackman and Vigna, ACM Transactions on Mathematical Software 47 (2021).
/// It is written out because System.Random does not promise the same stream in every version of .NET, and Math.NET's
/// generators take a seed of 32 bits, on which 10⁵ replicates would collide.
[<Sealed>]
type internal RandomStream(first: uint64, second: uint64, third: uint64, fourth: uint64) =
    let mutable s0 = first
    let mutable s1 = second
    let mutable s2 = third
    let mutable s3 = fourth
    let mutable spare = nan

    /// Output number `index`, from 0, of the generator SplitMix64, after Steele, Lea and Flood (OOPSLA 2014).
    static member SplitMix(seed: uint64, index: uint64) : uint64 =
        let state = seed + (index + 1UL) * 0x9E3779B97F4A7C15UL
        let once = (state ^^^ (state >>> 30)) * 0xBF58476D1CE4E5B9UL
        let twice = (once ^^^ (once >>> 27)) * 0x94D049BB133111EBUL
        twice ^^^ (twice >>> 31)

    /// The stream of one replicate, which no other replicate and no thread has any part in.
    static member OfReplicate(seed: uint64, replicate: int) : RandomStream =
        let word (place: uint64) =
            RandomStream.SplitMix(RandomStream.SplitMix(seed, 0UL), 4UL * uint64 replicate + place)

        RandomStream(word 0UL, word 1UL, word 2UL, word 3UL)

    member _.NextBits() : uint64 =
        let result = BitOperations.RotateLeft(s0 + s3, 23) + s0
        let shifted = s1 <<< 17
        s2 <- s2 ^^^ s0
        s3 <- s3 ^^^ s1
        s1 <- s1 ^^^ s2
        s0 <- s0 ^^^ s3
        s2 <- s2 ^^^ shifted
        s3 <- BitOperations.RotateLeft(s3, 45)
        result

    /// Uniform on the odd multiples of 2⁻⁵³ in (−1, 1), so symmetric and never zero.
    member private this.NextSigned() : float =
        float ((int64 (this.NextBits()) >>> 10) ||| 1L) / 9007199254740992.0

    /// A standard normal number, by the polar method of Marsaglia and Bray, SIAM Review 6 (1964), two at a time.
    member this.NextNormal() : float =
        if Double.IsNaN spare then
            let mutable x = 1.0
            let mutable y = 1.0

            // A pair falls in the disc with probability π/4, so this takes 1.3 rounds on average.
            while x * x + y * y >= 1.0 do
                x <- this.NextSigned()
                y <- this.NextSigned()

            let square = x * x + y * y
            let factor = sqrt (-2.0 * log square / square)
            spare <- y * factor
            x * factor
        else
            let result = spare
            spare <- nan
            result
