- hex: "47004a032aa029ec4e51e2284dee80"
  zeros: 700
