using System.Numerics;
using System.Xml.Linq;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Saving;
using static Vitrine.Exhibits.Saving.SettingsXml;

namespace Vitrine.Files.Settings;

/// <summary>A parameter as an element with its value, morph range and their defaults, all as typed.</summary>
internal sealed class ParameterXml(SettingsTypes types)
{
    public const int MostParameters = 1000;
    public const string TooMany = "There are more parameters than the limit of 1,000.";

    private const string RealClass = "real", IntegerClass = "integer", ComplexClass = "complex", ChoiceClass = "choice";
    private const string UnregisteredClass = "custom";

    public static Tag[] Limited(Tag[] tags) => tags.Length <= MostParameters ? tags : throw tags[MostParameters].Error(TooMany);

    public static string NameOf(Tag tag) =>
        tag.Required("name").Trim() is { Length: > 0 } name ? name : throw tag.Error("A parameter needs a name.");

    /// <summary>Sets the value, the morph range and their defaults, each after a translation of its text.</summary>
    public static void Apply(Tag tag, Parameter parameter, Func<string, string> translate)
    {
        string Text(Tag? part, string attribute, string fallback) =>
            part?[attribute] is { } text ? part.Read(() => translate(text)) : fallback;

        Tag value = tag.RequiredChild("value");
        Tag? start = tag.Child("start"), end = tag.Child("end");
        MorphRange Range(string attribute, MorphRange present) =>
            new(Text(start, attribute, present.Start), Text(end, attribute, present.End));

        // A default or a range that is there already is not set again: it may lie outside limits that were narrowed after it was set.
        value.Do(() =>
        {
            if (Text(value, "default", parameter.DefaultText) is var text && text != parameter.DefaultText)
                parameter.DefaultText = text;

            parameter.Text = translate(value.Required("value"));
        });
        if (parameter is not IMorphable morphable)
            return;

        (start ?? tag).Do(() =>
        {
            if (Range("default", morphable.DefaultMorph) is var defaultRange && defaultRange != morphable.DefaultMorph)
                morphable.DefaultMorph = defaultRange;

            if (Range("value", morphable.Morph) is var range && range != morphable.Morph)
                morphable.Morph = range;
        });
    }

    /// <summary>Marks the parameters that the user never gave a value as unset, so that a new view may fit them again.</summary>
    public static void MarkUnset(Tag[] tags, ParameterCollection parameters)
    {
        foreach (Tag tag in tags)
        {
            if (tag.RequiredChild("value") is var value && value["value"] == value["default"] && !value.Attribute("given", false))
                parameters.Find(tag.Required("name"))?.WasSet = false;
        }
    }

    public XElement Write(Parameter parameter) => new("parameter", Identity(parameter), Values(parameter));

    /// <summary>A parameter of a user's formula. It is made from the file alone, so its title and hint are kept too.</summary>
    /// <exception cref="InputException">Its class is not registered.</exception>
    public XElement WriteForFormula(Parameter parameter)
    {
        if (ClassOf(parameter) == UnregisteredClass)
        {
            throw new InputException(
                $"The formula's parameter '{parameter.Name}' cannot be saved. Add its class {parameter.GetType().Name} to SettingsTypes.");
        }

        var (title, hint) = parameter.GivenTexts;
        return new("functionParam", Identity(parameter), Attribute("title", title), Attribute("hint", hint), Values(parameter));
    }

    /// <summary>Gives the parameters what the file says. Those that their owner lacks are added to it, as in 3D-XplorMath-J.</summary>
    public void Read(Tag[] tags, ParameterCollection parameters, bool warnsOfUnknown)
    {
        string[] names = [.. parameters.Select(parameter => parameter.Name)];

        // Choices are set first, since a choice may change the values of other parameters.
        foreach (Tag tag in Limited(tags).OrderBy(tag => tag["class"] != ChoiceClass))
        {
            string name = NameOf(tag);
            if (parameters.Find(name) is { } known)
            {
                Apply(tag, known, text => text);
                continue;
            }

            Parameter added = Create(tag);
            if (added is UnknownParameter)
                tag.Warn($"The parameter '{name}' is of a class that this program lacks, so only its text is kept.");
            else if (warnsOfUnknown && types.Parameters.NameOf(added) is null)
                tag.Warn($"The unknown parameter '{name}' has no effect.{Spelling.Suggest(name, names)}");

            parameters.Add(added);
        }

        // Setting one parameter may have changed an earlier one that depends on it.
        foreach (Tag tag in tags)
        {
            if (parameters.Find(tag.Required("name")) is { } known && known.Text != tag.RequiredChild("value")["value"])
                Apply(tag, known, text => text);
        }
    }

    /// <summary>A new parameter from its element; an <see cref="UnknownParameter"/> if its class is a user's and not registered.</summary>
    public Parameter Create(Tag tag)
    {
        string name = NameOf(tag), kind = tag["class"] ?? RealClass;
        Tag value = tag.RequiredChild("value");
        bool isCustom = kind == UnregisteredClass || kind.StartsWith(CustomPrefix, StringComparison.Ordinal);
        Parameter parameter = isCustom ? CreateCustom(tag, name, kind) : CreateBuiltIn(tag, name, kind);
        value.Do(() => parameter.Reset(value.Required("value")));
        if (parameter is RealParameter real)
            (real.Minimum, real.Maximum) = (value.Attribute("min", real.Minimum), value.Attribute("max", real.Maximum));
        else if (parameter is IntegerParameter whole)
            (whole.Minimum, whole.Maximum) = (value.Attribute("min", whole.Minimum), value.Attribute("max", whole.Maximum));
        else if (parameter is ComplexParameter number)
            (number.Minimum, number.Maximum) = (value.Attribute("min", number.Minimum), value.Attribute("max", number.Maximum));

        Apply(tag, parameter, text => text);
        return parameter;
    }

    private static Parameter CreateBuiltIn(Tag tag, string name, string kind)
    {
        Tag value = tag.RequiredChild("value");
        string? title = tag["title"], hint = tag["hint"];
        return tag.Read(() => Spelling.Match(kind, [RealClass, IntegerClass, ComplexClass, ChoiceClass], "class of parameter")) switch
        {
            RealClass => new RealParameter(name) { Title = title!, Hint = hint },
            IntegerClass => new IntegerParameter(name) { Title = title!, Hint = hint },
            ComplexClass => new ComplexParameter(name) { Title = title!, Hint = hint },
            _ => new ChoiceParameter(name, [.. new[] { value["default"], value.Required("value") }.OfType<string>().Distinct()]),
        };
    }

    private static IEnumerable<XElement> Values(Parameter parameter)
    {
        static XElement Texts(string name, string defaultText, string text) =>
            new(name, Attribute("default", defaultText), Attribute("value", text));

        XElement value = Texts("value", parameter.DefaultText, parameter.Text);
        bool isGivenDefault = parameter is { WasSet: true, Owner: Exhibit } && parameter.Text == parameter.DefaultText;
        value.Add(Limits(parameter), isGivenDefault ? Attribute("given", true) : null);
        var ranges = parameter is IMorphable own ? (own.Morph, own.DefaultMorph) : (parameter as UnknownParameter)?.Ranges;
        return ranges is var (range, defaultRange)
            ? [value, Texts("start", defaultRange.Start, range.Start), Texts("end", defaultRange.End, range.End)]
            : [value];
    }

    private static XAttribute?[] Limits(Parameter parameter)
    {
        const double Infinity = double.PositiveInfinity;
        static XAttribute?[] Write(object minimum, object maximum, object noMinimum, object noMaximum) =>
            [minimum.Equals(noMinimum) ? null : Attribute("min", minimum), maximum.Equals(noMaximum) ? null : Attribute("max", maximum)];

        return parameter switch
        {
            RealParameter real => Write(real.Minimum, real.Maximum, -Infinity, Infinity),
            IntegerParameter whole => Write(whole.Minimum, whole.Maximum, int.MinValue, int.MaxValue),
            ComplexParameter z => Write(z.Minimum, z.Maximum, new Complex(-Infinity, -Infinity), new Complex(Infinity, Infinity)),
            _ => [],
        };
    }

    private Parameter CreateCustom(Tag tag, string name, string kind)
    {
        if (types.Parameters.Find(kind) is { } create)
        {
            Parameter made = create(name);
            return made.Name == name
                ? made
                : throw new InvalidOperationException($"A parameter of the class '{kind}' must take the name that it is given: '{name}'.");
        }

        Tag? start = tag.Child("start"), end = tag.Child("end");
        return new UnknownParameter(name, kind)
        {
            Ranges = start?["value"] is { } from && end?["value"] is { } to
                ? (new(from, to), new(start["default"] ?? from, end["default"] ?? to))
                : null,
        };
    }

    private XAttribute?[] Identity(Parameter parameter) => [Attribute("class", ClassOf(parameter)), Attribute("name", parameter.Name)];

    private string ClassOf(Parameter parameter) => parameter switch
    {
        RealParameter => RealClass,
        IntegerParameter => IntegerClass,
        ComplexParameter => ComplexClass,
        ChoiceParameter => ChoiceClass,
        UnknownParameter unknown => unknown.ClassName,
        _ => types.Parameters.NameOf(parameter) ?? UnregisteredClass,
    };
}
