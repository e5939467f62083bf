using Vitrine.Scenes;

namespace Vitrine.Tests.Scenes;

public class MaterialValueTests
{
    [Fact]
    public void Materials_that_are_made_alike_are_equal()
    {
        static Material Make(double level) =>
            new() { ColorBy = Scalar.Parse("x y"), ColorMap = new(Color.Black, new Color(9, 8, 7)), ContourLevels = [1, level] };

        Assert.Equal((Make(2), Make(2).GetHashCode()), (Make(2), Make(2).GetHashCode()));
        Assert.NotEqual(Make(2), Make(3));
    }

    [Theory]
    [InlineData("gauss-curvature")]
    [InlineData("Mean-Curvature")]
    [InlineData(" x^2 + u")]
    public void The_text_of_a_scalar_reads_back(string text) =>
        Assert.Equal(Scalar.Parse(text), Scalar.Parse(Scalar.Parse(text).ToString()));
}
