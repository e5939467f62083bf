using System.CommandLine;
using System.Numerics;
using Vitrine.App.Cli.Options;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Options;
using Vitrine.Formulas;
using Vitrine.Formulas.Parsing;
using Vitrine.Galleries.Authoring;

namespace Vitrine.App.Cli.Verbs;

internal sealed class EvalVerb : Verb
{
    private readonly Argument<string> text = new("FORMULA") { Description = "Such as \"sqrt(2)/2\" or \"e^(i pi)\"" };
    private readonly Option<string[]> set = Values.Settings();

    public EvalVerb()
        : base("eval", "Print the value of a formula")
    {
        Add(text);
        Add(set);
    }

    public override void Run(Invocation call)
    {
        Parameter[] given = [.. call.ReadAll(set, Read).Reverse().DistinctBy(parameter => parameter.Name)];

        // These names are variables, as in an exhibit, so that X is read as x.
        ILookup<bool, Parameter> isVariable = given.ToLookup(parameter => parameter.Name is "x" or "y" or "z" or "t" or "u" or "v");
        FormulaOptions options = new()
        {
            Arithmetic = Arithmetic.Automatic,
            Variables = [.. isVariable[true].OfType<RealParameter>().Select(variable => variable.Name)],
            ComplexVariables = [.. isVariable[true].OfType<ComplexParameter>().Select(variable => variable.Name)],
        };
        Formula formula = Formula.Parse(call.Typed.GetRequiredValue(text), options.WithParameters([.. isVariable[false]]));
        Dictionary<string, double> symbols = [];
        Array.ForEach(given, parameter => parameter.Bind(symbols));
        foreach (string name in formula.NewParameters)
        {
            symbols[name] = 1;
            call.NoteDefault(new(name, "1"));
        }

        foreach (string warning in formula.Warnings)
            call.Warn(warning);

        IEnumerable<Complex> values = formula.Components.Select(component => component.Value.Evaluate(symbols));
        call.Terminal.Output.WriteLine(string.Join("; ", values.Select(NumberText.Format)));
    }

    private static Parameter Read(string text)
    {
        ParameterSetting setting = ParameterSetting.Parse(text);
        return Tokenizer.IsName(setting.Name)
            ? setting.ToParameter()
            : throw new InputException($"'{setting.Name}' is not a name. A name is a letter, perhaps with more letters and digits.");
    }
}
