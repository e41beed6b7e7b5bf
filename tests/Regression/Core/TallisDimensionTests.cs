using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

public class TallisDimensionTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(int.MaxValue)]
    public void ADimensionOutOfRangeIsRefusedInBothDirections(int dimension)
    {
        IsRefused(() => Tallis.Map(1, dimension, 0.1), "The dimension");
        IsRefused(() => Tallis.Inverse(1, dimension, 0.1), "The dimension");
    }
}
