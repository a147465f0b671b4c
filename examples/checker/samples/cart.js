function addTax(price, rate) {
  return price + price * rate;
}

export function checkout(items) {
  const discount = 0.1;
  let total = 0;
  for (const item of items) {
    total += addTax(item.price);
  }
  return totl.toFixed(2);
}
