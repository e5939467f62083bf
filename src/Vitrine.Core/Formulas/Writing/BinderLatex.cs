using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas.Writing;

/// <summary>Typesets sums, products, integrals, iterations and derivatives.</summary>
internal static class BinderLatex
{
    /// <summary>A large operator reaches to the end of its term, so it counts as a sum: it gets brackets inside a product.</summary>
    public static Written Write(
        Syntax.Binder binder, LatexSpelling names, Func<Syntax, Written> write, Func<Binding, Written, string> atLeast)
    {
        string variable = names.Symbol(binder.Variable), from = write(binder.From).Text, to = write(binder.To).Text;
        Written body = write(binder.Body);
        string term = binder.Body is Syntax.Binder ? body.Text : atLeast(Binding.Product, body);
        return binder.Kind switch
        {
            BinderKind.Sum => new($@"\sum_{{{variable}={from}}}^{{{to}}} {term}", Binding.Sum),
            BinderKind.Product => new($@"\prod_{{{variable}={from}}}^{{{to}}} {term}", Binding.Sum),
            BinderKind.Integral => new($@"\int_{{{from}}}^{{{to}}} {term}\,d{variable}", Binding.Sum),
            _ => new($@"\operatorname{{iterate}}\left({body.Text}, {variable}, {from}, {to}\right)"),
        };
    }

    public static Written Write(Syntax.Derivative derivative, LatexSpelling names, Func<Syntax, Written> write)
    {
        string order = derivative.Order is null ? "" : $"^{{{write(derivative.Order).Text}}}";
        string variable = names.Of(derivative.Variable);
        if (derivative.Order is not (null or Syntax.Number { Value: >= 2 }))
            return new($@"\operatorname{{diff}}\left({write(derivative.Body).Text}, {variable}, {write(derivative.Order).Text}\right)");

        return new($@"\frac{{d{order}}}{{d{variable}{order}}}\left({write(derivative.Body).Text}\right)", Binding.Sum);
    }
}
