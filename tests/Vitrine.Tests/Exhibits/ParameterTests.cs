using System.Numerics;
using CsCheck;
using Vitrine.Exhibits;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Exhibits;

public class ParameterTests
{
    [Fact]
    public void The_text_stays_as_typed_until_a_number_is_set()
    {
        RealParameter a = new("a", "2*pi");
        Assert.Equal((Math.Tau, "2*pi", "a(2*pi)"), (a.Value, a.Text, a.ToString()));
        a.Text = "1/4";
        Assert.Equal((0.25, "1/4"), (a.Value, a.Text));
        a.Value = 0.25;
        Assert.Equal("0.25", a.Text);
    }

    [Fact]
    public void Each_kind_reads_constant_formulas_and_no_text_means_zero()
    {
        Assert.Equal(1024, new IntegerParameter("n", "2^10").Value);
        Assert.Equal(3, new IntegerParameter("n", "0.1*30").Value);
        Assert.Equal(new Complex(0, 2), new ComplexParameter("c", "(1+i)^2").Value);
        Assert.Equal("polar", new ChoiceParameter("grid", "cartesian", "polar") { Text = " POLAR " }.Value);
        Assert.All<Parameter>(
            [new RealParameter("a"), new IntegerParameter("n"), new ComplexParameter("c")], zero => Assert.Equal("0", zero.Text));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void The_text_of_any_value_reads_back_as_that_value(string culture)
    {
        Gen<double> finite = Gen.Double.Where(double.IsFinite);
        Gen.Select(finite, finite, Gen.Int).Sample(
            (re, im, n) => Culture.In(culture, () =>
                new RealParameter("a", new RealParameter("a", re).Text).Value == re
                && new ComplexParameter("c", new ComplexParameter("c", new Complex(re, im)).Text).Value == new Complex(re, im)
                && new IntegerParameter("n", new IntegerParameter("n", n).Text).Value == n),
            seed: "0N0XIzNsQ0O2", iter: 100, threads: 1);
    }

    [Fact]
    public void The_first_value_is_the_default_until_another_is_given()
    {
        RealParameter a = new("a", "pi/2") { Text = "5", Morph = new("0", "1") };
        Assert.Equal(("pi/2", Math.PI / 2), (a.DefaultText, a.DefaultValue));
        a.RestoreDefault();
        Assert.Equal(("pi/2", false), (a.Text, a.Moves));

        a.DefaultText = "1/8";
        a.DefaultMorph = new("2", "2+2");
        Assert.Equal(("pi/2", false), (a.Text, a.Moves));
        a.RestoreDefault();
        Assert.Equal(("1/8", 0.125, 2, 4), (a.Text, a.Value, a.MorphStart, a.MorphEnd));
    }

    [Fact]
    public void Reset_sets_the_value_the_default_and_both_ends_of_the_morph()
    {
        IntegerParameter n = new("n", 1) { Morph = new("1", "9"), DefaultMorph = new("2", "3") };
        n.Reset("2*3");
        Assert.Equal((6, "2*3", "2*3"), (n.Value, n.Text, n.DefaultText));
        Assert.All([n.Morph, n.DefaultMorph], range => Assert.Equal(new("2*3", "2*3"), range));
        n.Reset(7);
        Assert.Equal((7, 7, 7), (n.DefaultValue, n.MorphStart, n.MorphEnd));
    }

    [Theory]
    [InlineData("a", "11", "a must be at most 10, but is 11")]
    [InlineData("a", "0", "positive")]
    [InlineData("a", "1/0", "finite")]
    [InlineData("a", "2i", "complex")]
    [InlineData("a", "0,5", "0.5")]
    [InlineData("a", "", "empty")]
    [InlineData("n", "2.5", "whole")]
    [InlineData("n", "0", "at least 1")]
    [InlineData("n", "1e30", "at most 2147483647")]
    [InlineData("c", "3i", "at most 2 in its imaginary part")]
    [InlineData("c", "-3", "at least -2 in its real part")]
    [InlineData("grid", "polr", "'polar'?")]
    public void A_bad_text_is_refused_and_changes_nothing(string name, string text, string cause)
    {
        Parameter parameter = name switch
        {
            "a" => new RealParameter(name, "2/2") { Minimum = double.Epsilon, Maximum = 10 },
            "n" => new IntegerParameter(name, "2/2") { Minimum = 1 },
            "c" => new ComplexParameter(name, "2/2") { Minimum = new(-2, -2), Maximum = new(2, 2) },
            _ => new ChoiceParameter(name, "cartesian", "polar"),
        };
        string before = parameter.Text;
        parameter.Changed += (_, _) => Assert.Fail("Nothing changed.");
        Assert.Contains(cause, Assert.Throws<InputException>(() => parameter.Text = text).Message);
        Assert.Throws<InputException>(() => parameter.DefaultText = text);
        Assert.Throws<InputException>(() => parameter.Reset(text));
        Assert.Equal((before, before), (parameter.Text, parameter.DefaultText));
        if (parameter is IMorphable morphable)
        {
            Assert.Throws<InputException>(() => morphable.Morph = new("2", text));
            Assert.Equal((new MorphRange(before, before), false), (morphable.Morph, morphable.Moves));
        }
    }

    [Fact]
    public void Limits_are_allowed_values_and_numbers_must_be_finite()
    {
        RealParameter a = new("a") { Minimum = -1, Maximum = 1, Value = -1 };
        a.Value = 1;
        Assert.Throws<InputException>(() => a.Value = Math.BitIncrement(1));
        Assert.Throws<InputException>(() => a.Value = double.NaN);
        Assert.Throws<InputException>(() => new RealParameter("a", double.NaN));
        Assert.Throws<InputException>(() => new ComplexParameter("c", new Complex(0, double.PositiveInfinity)));
    }

    [Fact]
    public void A_morph_is_linear_and_exact_at_its_ends()
    {
        static T[] Values<T>(NumberParameter<T> parameter, int steps)
            where T : struct, IEquatable<T> => [.. Enumerable.Range(0, steps + 1).Select(step =>
            {
                parameter.MorphTo((double)step / steps);
                return parameter.Value;
            })];

        Assert.Equal([0.1, 0.7], Values(new RealParameter("a") { Morph = new("0.1", "0.7") }, 1));
        Assert.Equal([-1e308, 0, 1e308], Values(new RealParameter("a") { Morph = new("-1e308", "1e308") }, 2));
        Assert.Equal([1, new(0.5, 1), new(0, 2)], Values(new ComplexParameter("c") { Morph = new("1", "2i") }, 2));
        Assert.Equal([0, 1, 1, 2, 2, 3, 3, 4, 4], Values(new IntegerParameter("n") { Morph = new("0", "4") }, 8));
    }

    [Fact]
    public void The_owner_and_then_listeners_hear_of_real_changes_only()
    {
        List<string> heard = [];
        Probe exhibit = new();
        exhibit.A.Value = 1;
        exhibit.Changed += (_, _) => heard.Add("owner");
        exhibit.A.Changed += (_, change) => heard.Add($"{change.Parameter.Name}: {change.OldValue} to {change.NewValue}");
        exhibit.A.Text = "3/3";
        exhibit.A.DefaultValue = 4;
        exhibit.A.Morph = new("5", "6");
        Assert.Empty(heard);
        exhibit.A.Value = 2;
        Assert.Equal(["owner", "a: 1 to 2"], heard);
    }

    [Fact]
    public void A_collection_owns_a_parameter_once_and_until_it_is_removed()
    {
        Probe exhibit = new();
        RealParameter b = new("b");
        Assert.Null(b.Owner);
        exhibit.Parameters.Add(b);
        exhibit.Parameters.Add(b);
        Assert.Equal([exhibit.A, b], exhibit.Parameters);
        Assert.Same(exhibit, exhibit.Parameters["b"].Owner);

        Assert.True(exhibit.Parameters.Remove(b));
        Assert.False(exhibit.Parameters.Remove(b));
        Listener listener = new(exhibit.CreateView());
        b.Value = 1;
        Assert.Equal((null, null, 0), (b.Owner, exhibit.Parameters.Find("b"), listener.Heard));
    }

    [Fact]
    public void Names_are_unique_and_keep_their_case()
    {
        Probe exhibit = new();
        Assert.Contains("Did you mean 'a'?", Assert.Throws<InputException>(() => exhibit.Parameters["A"]).Message);
        exhibit.Parameters.Add(new RealParameter("A"));
        Assert.Throws<InputException>(() => exhibit.Parameters.Add(new RealParameter("a")));
        Assert.Throws<InputException>(() => exhibit.Parameters[1] = new RealParameter("a"));
        Assert.Equal(["a", "A"], exhibit.Parameters.Select(parameter => parameter.Name));
    }

    [Fact]
    public void A_parameter_in_two_exhibits_keeps_both_up_to_date()
    {
        Probe first = new(), second = new();
        RealParameter shared = new("b");
        first.Parameters.Add(shared);
        second.Parameters.Add(shared);
        Listener one = new(first.CreateView()), other = new(second.CreateView());
        shared.Value = 1;
        Assert.Equal((1, 1), (one.Heard, other.Heard));
    }
}
